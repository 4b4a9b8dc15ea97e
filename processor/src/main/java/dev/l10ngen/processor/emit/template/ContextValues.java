package dev.l10ngen.processor.emit.template;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a context is made of: maps, lists, texts, numbers, booleans, dates, each {@link
 * SpecialValue}, and suppliers of those for what is costly and seldom read. Nothing else is
 * resolved, so a template reaches no method or field.
 */
public final class ContextValues {

  private ContextValues() {}

  /** A copy in which every supplier has given its value. */
  public static @Nullable Object toPlainValue(@Nullable Object value) {
    Object given = resolveLazy(value);
    if (given instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((name, inner) -> copy.put(name, toPlainValue(inner)));
      return copy;
    }
    if (given instanceof SpecialValue.NsNumber bridged) {
      return bridged.value();
    }
    if (given instanceof SpecialValue) {
      return given instanceof SpecialValue.Bytes bytes ? bytes.base64() : null;
    }
    return given instanceof List<?> list
        ? list.stream().map(ContextValues::toPlainValue).toList()
        : given;
  }

  /** Whether {@code #if} would take its branch. */
  public static boolean isTruthy(@Nullable Object value) {
    if (value instanceof Boolean flag) {
      return flag;
    }
    if (value instanceof Number number) {
      return number.doubleValue() != 0;
    }
    if (value instanceof Collection<?> items) {
      return !items.isEmpty();
    }
    return value instanceof CharSequence text
        ? !text.isEmpty()
        : value != null && !(value instanceof SpecialValue.Null);
  }

  public static String asString(@Nullable Object value) {
    return Objects.toString(value, "");
  }

  public static @Nullable Object resolveLazy(@Nullable Object value) {
    return value instanceof Supplier<?> supplier ? supplier.get() : value;
  }
}
