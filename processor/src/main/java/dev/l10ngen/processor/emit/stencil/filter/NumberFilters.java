package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.template.SpecialValue;
import org.jspecify.annotations.Nullable;

/** Whole numbers for filters. */
final class NumberFilters {
  private NumberFilters() {}

  static @Nullable Long parseHex(String digits) {
    try {
      return Long.parseLong(digits, 16);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  static long requireInteger(@Nullable Object given, String subject) {
    Object value = given instanceof SpecialValue.NsNumber bridged ? bridged.value() : given;
    if (value instanceof Integer || value instanceof Long) {
      return ((Number) value).longValue();
    }
    throw StencilErrors.wrongType(subject, "a whole number", given);
  }
}
