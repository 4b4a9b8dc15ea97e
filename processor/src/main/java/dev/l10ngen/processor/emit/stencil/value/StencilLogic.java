package dev.l10ngen.processor.emit.stencil.value;

import dev.l10ngen.processor.emit.template.ContextValues;
import dev.l10ngen.processor.emit.template.SpecialValue;
import dev.l10ngen.processor.emit.template.SwiftStringOrder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Implements Stencil's rules for truth, equality and containment in conditions. */
public final class StencilLogic {
  private StencilLogic() {}

  /**
   * Returns true for everything except a missing value, false, an empty string or collection, and a
   * number that is not above zero.
   */
  public static boolean isTruthy(@Nullable Object operand) {
    Object value = operand instanceof SpecialValue.NsNumber nsNumber ? nsNumber.value() : operand;
    if (value instanceof Map<?, ?> fields) {
      return !fields.isEmpty();
    }
    if (value instanceof Number number) {
      return number.floatValue() > 0;
    }
    return value instanceof SpecialValue.Null || ContextValues.isTruthy(value);
  }

  /**
   * Returns whether the values are equal. Only numbers, strings and booleans can be equal, and a
   * missing value equals another missing value.
   */
  public static boolean areEqual(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return a == null && b == null;
    }
    if (a instanceof String text) {
      return b instanceof String other && SwiftStringOrder.compare(text, other) == 0;
    }
    if (a instanceof Boolean flag) {
      return b instanceof SpecialValue.NsNumber ? toFloat(b) == (flag ? 1 : 0) : flag.equals(b);
    }
    return (b instanceof Boolean && a instanceof SpecialValue.NsNumber)
        ? areEqual(b, a)
        : toFloat(a) == toFloat(b);
  }

  public static boolean isContainedIn(@Nullable Object element, @Nullable Object container) {
    if (container instanceof List<?> items && element != null) {
      return items.stream().anyMatch(item -> areEqual(element, item) || element.equals(item));
    }
    return (element instanceof String substring && container instanceof String text)
        ? FoundationStringSearch.indexOf(substring, text, 0) >= 0
        : element == null && container == null;
  }

  /**
   * Converts a value to a float, which is how Stencil compares numbers. Anything other than a
   * number becomes NaN, which fails every comparison.
   */
  public static float toFloat(@Nullable Object value) {
    if (value instanceof SpecialValue.NsNumber nsNumber) {
      return nsNumber.value() instanceof Boolean flag ? (flag ? 1 : 0) : toFloat(nsNumber.value());
    }
    return value instanceof Number number ? number.floatValue() : Float.NaN;
  }
}
