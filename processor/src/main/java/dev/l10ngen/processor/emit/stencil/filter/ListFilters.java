package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.FoundationStringSearch;
import dev.l10ngen.processor.emit.stencil.value.StencilValueFormatter;
import dev.l10ngen.processor.emit.template.RenderLimits;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The filters that take or make lists. Those that do not fit a value let it through. */
final class ListFilters {
  private ListFilters() {}

  static Object mapEach(@Nullable Object value, UnaryOperator<String> change) {
    return value instanceof List<?> items
        ? items.stream().map(item -> change.apply(StencilValueFormatter.format(item))).toList()
        : change.apply(StencilValueFormatter.format(value));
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

  /** Stencil takes whatever prints as "nil" for no value, and an empty text for one. */
  static @Nullable Object firstNonNil(@Nullable Object value, List<@Nullable Object> others) {
    if (value != null && !value.equals("nil")) {
      return value;
    }
    for (Object other : others) {
      if (other != null) {
        return other;
      }
    }
    return null;
  }
}
