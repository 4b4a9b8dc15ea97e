package dev.l10ngen.runtime;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes {@code %.2f} and its like for the doubles below a million, as String.format does. */
final class FastDecimalFormatter {
  private final FastIntegerFormatter integerFormatter;
  private final String decimalSeparator;
  private final int scaleFactor;

  private FastDecimalFormatter(String start, int places, Locale locale) {
    String bare = start + ".0f";
    integerFormatter =
        new FastIntegerFormatter(
            String.format(locale, bare, 0.0),
            String.format(locale, bare, 1234.0),
            String.format(locale, bare, 123_456.0));
    decimalSeparator = places == 0 ? "" : String.format(locale, "%.1f", 0.0).substring(1, 2);
    scaleFactor = (int) Math.pow(10, places);
  }

  /** Null for a specifier of another shape. */
  static @Nullable FastDecimalFormatter of(String specifier, Locale locale) {
    String start = specifier.startsWith("%,") ? "%," : "%";
    for (int places = 0; places <= 6; places++) {
      if (specifier.equals(start + "." + places + "f")) {
        return new FastDecimalFormatter(start, places, locale);
      }
    }
    return null;
  }

  /** Null for a value that String.format must write itself. */
  @Nullable String tryFormat(double value) {
    if (Double.compare(value, 0.0) < 0 || Double.compare(value, 1e6) >= 0) {
      return null;
    }
    long below = (long) (value * scaleFactor);
    // The halfway point has few digits, so it is the shortest decimal of this quotient.
    long rounded = value >= (below + 0.5) / scaleFactor ? below + 1 : below;
    String front = integerFormatter.tryFormat(rounded / scaleFactor);
    return front == null
        ? null
        : front
            + decimalSeparator
            + Long.toString(scaleFactor + rounded % scaleFactor).substring(1);
  }
}
