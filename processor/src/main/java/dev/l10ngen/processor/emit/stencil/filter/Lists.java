package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.Printing;
import dev.l10ngen.processor.emit.stencil.value.Searching;
import dev.l10ngen.processor.emit.template.Budget;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The filters that take or make lists. Those that do not fit a value let it through. */
final class Lists {
  private Lists() {}

  static Object each(@Nullable Object value, UnaryOperator<String> change) {
    return value instanceof List<?> items
        ? items.stream().map(item -> change.apply(Printing.of(item))).toList()
        : change.apply(Printing.of(value));
  }

  static @Nullable Object join(@Nullable Object value, String separator) {
    if (!(value instanceof List<?> items)) {
      return value;
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < items.size(); i++) {
      Budget.checkLength(
          text.append(i == 0 ? "" : separator).append(Printing.of(items.get(i))).length());
    }
    return text.toString();
  }

  static @Nullable Object split(@Nullable Object value, String separator) {
    return value instanceof String text ? Searching.split(text, separator) : value;
  }

  /** Stencil takes whatever prints as "nil" for no value, and an empty text for one. */
  static @Nullable Object firstValue(@Nullable Object value, List<@Nullable Object> others) {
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
