package dev.l10ngen.processor.emit.stencil.value;

import dev.l10ngen.processor.emit.template.Datum;
import dev.l10ngen.processor.emit.template.SwiftOrder;
import dev.l10ngen.processor.emit.template.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What conditions make of values. */
public final class Truth {
  private Truth() {}

  /** All is true but nothing, false, what is empty, and a number that is not above zero. */
  public static boolean of(@Nullable Object given) {
    Object value = given instanceof Datum.Bridged bridged ? bridged.value() : given;
    if (value instanceof Map<?, ?> fields) {
      return !fields.isEmpty();
    }
    if (value instanceof Number number) {
      return number.floatValue() > 0;
    }
    return value instanceof Datum.Null || Values.isTrue(value);
  }

  /** Only numbers, texts and booleans can be equal, and nothing equals nothing. */
  public static boolean areEqual(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return a == null && b == null;
    }
    if (a instanceof String text) {
      return b instanceof String other && SwiftOrder.compare(text, other) == 0;
    }
    if (a instanceof Boolean flag) {
      return b instanceof Datum.Bridged ? number(b) == (flag ? 1 : 0) : flag.equals(b);
    }
    return (b instanceof Boolean && a instanceof Datum.Bridged)
        ? areEqual(b, a)
        : number(a) == number(b);
  }

  public static boolean isIn(@Nullable Object part, @Nullable Object whole) {
    if (whole instanceof List<?> items && part != null) {
      return items.stream().anyMatch(item -> areEqual(part, item) || part.equals(item));
    }
    return (part instanceof String piece && whole instanceof String text)
        ? Searching.find(piece, text, 0) >= 0
        : part == null && whole == null;
  }

  /** Stencil compares numbers as floats. What is no number gives NaN, which fails every test. */
  public static float number(@Nullable Object value) {
    if (value instanceof Datum.Bridged bridged) {
      return bridged.value() instanceof Boolean flag ? (flag ? 1 : 0) : number(bridged.value());
    }
    return value instanceof Number number ? number.floatValue() : Float.NaN;
  }
}
