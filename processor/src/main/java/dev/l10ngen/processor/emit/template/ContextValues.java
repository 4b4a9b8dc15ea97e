package dev.l10ngen.processor.emit.template;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Utility methods for the values in a template context. A value is a map, list, string, number,
 * boolean, date or {@link SpecialValue}, or a supplier of one if it is expensive and seldom read.
 * No other type is resolved, so a template cannot reach a Java method or field.
 */
public final class ContextValues {

  private ContextValues() {}

  /** Returns a deep copy in which suppliers and special values are replaced by plain values. */
  public static @Nullable Object toPlainValue(@Nullable Object value) {
    Object resolved = resolveLazy(value);
    if (resolved instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((name, nested) -> copy.put(name, toPlainValue(nested)));
      return copy;
    }
    if (resolved instanceof SpecialValue.NsNumber nsNumber) {
      return nsNumber.value();
    }
    if (resolved instanceof SpecialValue) {
      return resolved instanceof SpecialValue.Bytes bytes ? bytes.base64() : null;
    }
    return resolved instanceof List<?> list
        ? list.stream().map(ContextValues::toPlainValue).toList()
        : resolved;
  }

  /** Returns whether Handlebars' {@code #if} treats the value as true. */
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
