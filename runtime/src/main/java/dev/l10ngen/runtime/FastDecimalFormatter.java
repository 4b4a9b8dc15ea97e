package dev.l10ngen.runtime;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A fast path for {@code String.format} specifiers such as {@code %.2f} and {@code %,.2f}. It
 * produces the same text for non-negative doubles below one million.
 */
final class FastDecimalFormatter {
  private final FastIntegerFormatter integerFormatter;
  private final String decimalSeparator;
  private final int scaleFactor;

  private FastDecimalFormatter(String prefix, int places, Locale locale) {
    String integerSpecifier = prefix + ".0f";
    integerFormatter =
        new FastIntegerFormatter(
            String.format(locale, integerSpecifier, 0.0),
            String.format(locale, integerSpecifier, 1234.0),
            String.format(locale, integerSpecifier, 123_456.0));
    decimalSeparator = places == 0 ? "" : String.format(locale, "%.1f", 0.0).substring(1, 2);
    scaleFactor = (int) Math.pow(10, places);
  }

  /** Returns a formatter for {@code specifier}, or null if there is no fast path for it. */
  static @Nullable FastDecimalFormatter of(String specifier, Locale locale) {
    String prefix = specifier.startsWith("%,") ? "%," : "%";
    for (int places = 0; places <= 6; places++) {
      if (specifier.equals(prefix + "." + places + "f")) {
        return new FastDecimalFormatter(prefix, places, locale);
      }
    }
    return null;
  }

  /** Returns the formatted value, or null if the caller must use {@code String.format}. */
  @Nullable String tryFormat(double value) {
    if (Double.compare(value, 0.0) < 0 || Double.compare(value, 1e6) >= 0) {
      return null;
    }
    long truncated = (long) (value * scaleFactor);
    // The halfway point has few digits, so it is the shortest decimal of this quotient.
    long rounded = value >= (truncated + 0.5) / scaleFactor ? truncated + 1 : truncated;
    String integerPart = integerFormatter.tryFormat(rounded / scaleFactor);
    return integerPart == null
        ? null
        : integerPart
            + decimalSeparator
            + Long.toString(scaleFactor + rounded % scaleFactor).substring(1);
  }
}
