package dev.l10ngen.runtime;

import java.util.Locale;

/** Writes numbers as ICU's message patterns do, with the runtime's own CLDR data. */
final class IcuNumberFormatter implements LocaleNumberFormatter {
  private final DigitFormatter numerals;
  private final IcuRounding rounding;

  IcuNumberFormatter(Locale locale, IcuRounding rounding) {
    this.numerals = new DigitFormatter(locale, true);
    this.rounding = rounding;
  }

  @Override
  public String format(Number given) {
    if (rounding.isUnchangedInteger(given)) {
      return numerals.formatInteger(given.longValue());
    }
    Number number = rounding.subtractOffset(given);
    String sign = Double.compare(number.doubleValue(), 0.0) < 0 ? numerals.symbols.minusSign : "";
    DecimalDigits digits = rounding.roundToDigits(number);
    if (digits != null) {
      return numerals.format(sign, digits, 1, true);
    }
    return Double.isNaN(number.doubleValue())
        ? numerals.symbols.notANumber
        : sign + numerals.symbols.infinity;
  }
}
