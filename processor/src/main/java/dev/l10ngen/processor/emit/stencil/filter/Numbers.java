package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.Mistake;
import dev.l10ngen.processor.emit.template.Datum;
import org.jspecify.annotations.Nullable;

/** Whole numbers for filters. */
final class Numbers {
  private Numbers() {}

  static @Nullable Long fromHex(String digits) {
    try {
      return Long.parseLong(digits, 16);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  static long whole(@Nullable Object given, String subject) {
    Object value = given instanceof Datum.Bridged bridged ? bridged.value() : given;
    if (value instanceof Integer || value instanceof Long) {
      return ((Number) value).longValue();
    }
    throw Mistake.needs(subject, "a whole number", given);
  }
}
