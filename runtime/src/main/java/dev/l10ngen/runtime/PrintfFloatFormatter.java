package dev.l10ngen.runtime;

import java.math.BigDecimal;

/** The conversions {@code f e g}. */
final class PrintfFloatFormatter {
  private static final int DEFAULT_PRECISION = 6;

  private PrintfFloatFormatter() {}

  static String format(char conversion, double value, PrintfStyle style, DigitFormatter numerals) {
    // Negative zero keeps its sign, and so does whatever rounds to it.
    boolean negative = Double.compare(value, 0.0) < 0;
    String plus = style.hasFlag(PrintfStyle.PLUS) ? numerals.symbols.plusSign : "";
    String sign = negative ? numerals.symbols.minusSign : plus;
    if (!Double.isFinite(value)) {
      return style.pad(
          sign + (Double.isNaN(value) ? numerals.symbols.notANumber : numerals.symbols.infinity));
    }
    String text = formatFinite(conversion, sign, Math.abs(value), style, numerals);
    if (style.isZeroPadded()) {
      return sign
          + PrintfStyle.repeat(numerals.zeroDigit(), style.remainingWidth(text))
          + text.substring(sign.length());
    }
    return style.pad(text);
  }

  /** The value that the reader sees, which decides a plural. */
  static DecimalDigits displayedDigits(char conversion, double magnitude, PrintfStyle style) {
    return conversion == 'f'
        ? DecimalDigits.roundToScale(magnitude, style.precisionOr(DEFAULT_PRECISION))
        : DecimalDigits.of(round(conversion, magnitude, style));
  }

  private static String formatFinite(
      char conversion, String sign, double magnitude, PrintfStyle style, DigitFormatter numerals) {
    if (conversion == 'f') {
      return numerals.format(sign, displayedDigits(conversion, magnitude, style), 1, true);
    }
    BigDecimal rounded = round(conversion, magnitude, style);
    int count = significantDigits(conversion, style);
    // Unlike C, Foundation decides before it rounds, and writes 10^precision itself in full.
    if (conversion == 'g' && (magnitude == 0 || isInFixedNotationRange(magnitude, count))) {
      return numerals.format(
          sign, DecimalDigits.of(rounded), 1, count > numerals.symbols.primaryGroupSize);
    }
    int exponent = magnitude == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
    String exponentSign = exponent < 0 ? numerals.symbols.minusSign : numerals.symbols.plusSign;
    return numerals.format(sign, DecimalDigits.of(rounded.scaleByPowerOfTen(-exponent)), 1, false)
        + numerals.symbols.exponentSeparator
        + numerals.format(exponentSign, DigitFormatter.absoluteDigits(exponent), 2, false);
  }

  private static boolean isInFixedNotationRange(double magnitude, int significantDigits) {
    return magnitude >= 1e-4 && magnitude <= Double.parseDouble("1e" + significantDigits);
  }

  private static BigDecimal round(char conversion, double magnitude, PrintfStyle style) {
    int count = significantDigits(conversion, style);
    BigDecimal rounded = DecimalDigits.roundToSignificantDigits(magnitude, count);
    return conversion == 'e'
        ? rounded.setScale(rounded.scale() + count - rounded.precision())
        : rounded;
  }

  private static int significantDigits(char conversion, PrintfStyle style) {
    int precision = style.precisionOr(DEFAULT_PRECISION);
    return conversion == 'e' ? precision + 1 : Math.max(1, precision);
  }
}
