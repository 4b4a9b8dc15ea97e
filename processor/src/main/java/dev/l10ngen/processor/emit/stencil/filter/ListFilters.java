package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.FoundationStringSearch;
import dev.l10ngen.processor.emit.stencil.value.StencilValueFormatter;
import dev.l10ngen.processor.emit.template.RenderLimits;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Implements the Stencil filters that take or return lists. {@code join} and {@code split} return a
 * value of any other type unchanged.
 */
final class ListFilters {
  private ListFilters() {}

  static Object mapEach(@Nullable Object value, UnaryOperator<String> transform) {
    return value instanceof List<?> items
        ? items.stream().map(item -> transform.apply(StencilValueFormatter.format(item))).toList()
        : transform.apply(StencilValueFormatter.format(value));
  }

  static @Nullable Object join(@Nullable Object value, String separator) {
    if (!(value instanceof List<?> items)) {
      return value;
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < items.size(); i++) {
      RenderLimits.checkLength(
          text.append(i == 0 ? "" : separator)
              .append(StencilValueFormatter.format(items.get(i)))
              .length());
    }
    return text.toString();
  }

  static @Nullable Object split(@Nullable Object value, String separator) {
    return value instanceof String text ? FoundationStringSearch.split(text, separator) : value;
  }

  /**
   * Implements {@code default}. Stencil treats the string "nil" as a missing value, but an empty
   * string as present.
   */
  static @Nullable Object firstNonNil(@Nullable Object value, List<@Nullable Object> fallbacks) {
    if (value != null && !value.equals("nil")) {
      return value;
    }
    for (Object fallback : fallbacks) {
      if (fallback != null) {
        return fallback;
      }
    }
    return null;
  }
}
