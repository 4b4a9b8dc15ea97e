package dev.l10ngen.runtime;

import java.util.Locale;

/** Formats numbers as ICU's message patterns do, using the CLDR data of this runtime. */
final class IcuNumberFormatter implements LocaleNumberFormatter {
  private final DigitFormatter digitFormatter;
  private final IcuRounding rounding;

  IcuNumberFormatter(Locale locale, IcuRounding rounding) {
    this.digitFormatter = new DigitFormatter(locale, true);
    this.rounding = rounding;
  }

  @Override
  public String format(Number value) {
    if (rounding.isUnchangedInteger(value)) {
      return digitFormatter.formatInteger(value.longValue());
    }
    if (DecimalDigits.isTooLongToShow(value)) {
      return value.toString();
    }
    Number number = rounding.subtractOffset(value);
    String sign =
        Double.compare(number.doubleValue(), 0.0) < 0 ? digitFormatter.symbols.minusSign : "";
    DecimalDigits digits = rounding.roundToDigits(number);
    if (digits != null) {
      return digitFormatter.format(sign, digits, 1, true);
    }
    return Double.isNaN(number.doubleValue())
        ? digitFormatter.symbols.notANumber
        : sign + digitFormatter.symbols.infinity;
  }
}
