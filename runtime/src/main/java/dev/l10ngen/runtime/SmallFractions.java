package dev.l10ngen.runtime;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes {@code %.2f} and its like for the doubles below a million, as String.format does. */
final class SmallFractions {
  private final SmallNumbers whole;
  private final String point;
  private final int unit;

  private SmallFractions(String start, int places, Locale locale) {
    String bare = start + ".0f";
    whole =
        new SmallNumbers(
            String.format(locale, bare, 0.0),
            String.format(locale, bare, 1234.0),
            String.format(locale, bare, 123_456.0));
    point = places == 0 ? "" : String.format(locale, "%.1f", 0.0).substring(1, 2);
    unit = (int) Math.pow(10, places);
  }

  /** Null for a specifier of another shape. */
  static @Nullable SmallFractions of(String specifier, Locale locale) {
    String start = specifier.startsWith("%,") ? "%," : "%";
    for (int places = 0; places <= 6; places++) {
      if (specifier.equals(start + "." + places + "f")) {
        return new SmallFractions(start, places, locale);
      }
    }
    return null;
  }

  /** Null for a value that String.format must write itself. */
  @Nullable String write(double value) {
    if (Double.compare(value, 0.0) < 0 || Double.compare(value, 1e6) >= 0) {
      return null;
    }
    long below = (long) (value * unit);
    // The halfway point has few digits, so it is the shortest decimal of this quotient.
    long rounded = value >= (below + 0.5) / unit ? below + 1 : below;
    String front = whole.write(rounded / unit);
    return front == null ? null : front + point + Long.toString(unit + rounded % unit).substring(1);
  }
}
