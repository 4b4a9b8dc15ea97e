package dev.l10ngen.processor.emit.stencil.value;

import dev.l10ngen.processor.emit.template.ContextValues;
import dev.l10ngen.processor.emit.template.SpecialValue;
import dev.l10ngen.processor.emit.template.SwiftStringOrder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What conditions make of values. */
public final class StencilLogic {
  private StencilLogic() {}

  /** All is true but nothing, false, what is empty, and a number that is not above zero. */
  public static boolean isTruthy(@Nullable Object given) {
    Object value = given instanceof SpecialValue.NsNumber bridged ? bridged.value() : given;
    if (value instanceof Map<?, ?> fields) {
      return !fields.isEmpty();
    }
    if (value instanceof Number number) {
      return number.floatValue() > 0;
    }
    return value instanceof SpecialValue.Null || ContextValues.isTruthy(value);
  }

  /** Only numbers, texts and booleans can be equal, and nothing equals nothing. */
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

  public static boolean isContainedIn(@Nullable Object part, @Nullable Object whole) {
    if (whole instanceof List<?> items && part != null) {
      return items.stream().anyMatch(item -> areEqual(part, item) || part.equals(item));
    }
    return (part instanceof String piece && whole instanceof String text)
        ? FoundationStringSearch.indexOf(piece, text, 0) >= 0
        : part == null && whole == null;
  }

  /** Stencil compares numbers as floats. What is no number gives NaN, which fails every test. */
  public static float toFloat(@Nullable Object value) {
    if (value instanceof SpecialValue.NsNumber bridged) {
      return bridged.value() instanceof Boolean flag ? (flag ? 1 : 0) : toFloat(bridged.value());
    }
    return value instanceof Number number ? number.floatValue() : Float.NaN;
  }
}
