package dev.l10ngen.runtime;

import java.util.Locale;

/** Writes numbers as ICU's message patterns do, with the runtime's own CLDR data. */
final class IcuNumbers implements NumberWriter {
  private final Numerals numerals;
  private final Rounding rounding;

  IcuNumbers(Locale locale, Rounding rounding) {
    this.numerals = new Numerals(locale, true);
    this.rounding = rounding;
  }

  @Override
  public String write(Number given) {
    if (rounding.keeps(given)) {
      return numerals.whole(given.longValue());
    }
    Number number = rounding.lessOffset(given);
    String sign = Double.compare(number.doubleValue(), 0.0) < 0 ? numerals.symbols.minus : "";
    Decimal digits = rounding.digits(number);
    if (digits != null) {
      return numerals.write(sign, digits, 1, true);
    }
    return Double.isNaN(number.doubleValue())
        ? numerals.symbols.notANumber
        : sign + numerals.symbols.infinity;
  }
}
