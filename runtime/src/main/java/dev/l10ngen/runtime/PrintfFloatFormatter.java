package dev.l10ngen.runtime;

import java.math.BigDecimal;

/**
 * Formats the printf conversions {@code %f}, {@code %e} and {@code %g} as Apple's Foundation does.
 */
final class PrintfFloatFormatter {
  private static final int DEFAULT_PRECISION = 6;

  private PrintfFloatFormatter() {}

  static String format(
      char conversion, double value, PrintfStyle style, DigitFormatter digitFormatter) {
    // Negative zero keeps its sign, and so does a negative value that rounds to zero.
    boolean negative = Double.compare(value, 0.0) < 0;
    String positiveSign = style.hasFlag(PrintfStyle.PLUS) ? digitFormatter.symbols.plusSign : "";
    String sign = negative ? digitFormatter.symbols.minusSign : positiveSign;
    if (!Double.isFinite(value)) {
      return style.pad(
          sign
              + (Double.isNaN(value)
                  ? digitFormatter.symbols.notANumber
                  : digitFormatter.symbols.infinity));
    }
    String text = formatFinite(conversion, sign, Math.abs(value), style, digitFormatter);
    if (style.isZeroPadded()) {
      return sign
          + PrintfStyle.repeat(digitFormatter.zeroDigit(), style.remainingWidth(text))
          + text.substring(sign.length());
    }
    return style.pad(text);
  }

  /** Returns the digits that the user sees, which determine the plural category. */
  static DecimalDigits displayedDigits(char conversion, double magnitude, PrintfStyle style) {
    return conversion == 'f'
        ? DecimalDigits.roundToScale(magnitude, style.precisionOr(DEFAULT_PRECISION))
        : DecimalDigits.of(round(conversion, magnitude, style));
  }

  private static String formatFinite(
      char conversion,
      String sign,
      double magnitude,
      PrintfStyle style,
      DigitFormatter digitFormatter) {
    if (conversion == 'f') {
      return digitFormatter.format(sign, displayedDigits(conversion, magnitude, style), 1, true);
    }
    BigDecimal rounded = round(conversion, magnitude, style);
    int digitCount = significantDigits(conversion, style);
    // Unlike C, Foundation chooses the notation before it rounds, and still uses fixed notation for
    // 10^precision itself.
    if (conversion == 'g' && (magnitude == 0 || isInFixedNotationRange(magnitude, digitCount))) {
      return digitFormatter.format(
          sign, DecimalDigits.of(rounded), 1, digitCount > digitFormatter.symbols.primaryGroupSize);
    }
    int exponent = magnitude == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
    String exponentSign =
        exponent < 0 ? digitFormatter.symbols.minusSign : digitFormatter.symbols.plusSign;
    return digitFormatter.format(
            sign, DecimalDigits.of(rounded.scaleByPowerOfTen(-exponent)), 1, false)
        + digitFormatter.symbols.exponentSeparator
        + digitFormatter.format(exponentSign, DigitFormatter.absoluteDigits(exponent), 2, false);
  }

  private static boolean isInFixedNotationRange(double magnitude, int significantDigits) {
    return magnitude >= 1e-4 && magnitude <= Double.parseDouble("1e" + significantDigits);
  }

  private static BigDecimal round(char conversion, double magnitude, PrintfStyle style) {
    int digitCount = significantDigits(conversion, style);
    BigDecimal rounded = DecimalDigits.roundToSignificantDigits(magnitude, digitCount);
    return conversion == 'e'
        ? rounded.setScale(rounded.scale() + digitCount - rounded.precision())
        : rounded;
  }

  private static int significantDigits(char conversion, PrintfStyle style) {
    int precision = style.precisionOr(DEFAULT_PRECISION);
    return conversion == 'e' ? precision + 1 : Math.max(1, precision);
  }
}
