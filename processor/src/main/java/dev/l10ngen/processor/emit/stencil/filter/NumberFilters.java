package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.template.SpecialValue;
import org.jspecify.annotations.Nullable;

/** Parses and checks the integers that Stencil filters take. */
final class NumberFilters {
  private NumberFilters() {}

  static @Nullable Long parseHex(String digits) {
    try {
      return Long.parseLong(digits, 16);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  static long requireInteger(@Nullable Object input, String subject) {
    Object value = input instanceof SpecialValue.NsNumber nsNumber ? nsNumber.value() : input;
    if (value instanceof Integer || value instanceof Long) {
      return ((Number) value).longValue();
    }
    throw StencilErrors.wrongType(subject, "a whole number", input);
  }
}
