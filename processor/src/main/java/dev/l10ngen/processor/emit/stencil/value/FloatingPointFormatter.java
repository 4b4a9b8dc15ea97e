package dev.l10ngen.processor.emit.stencil.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers with a fraction, as text. */
final class FloatingPointFormatter {
  private static final int MIN_PLAIN_EXPONENT = -4;
  private static final int FOUNDATION_DIGITS = 16;

  private FloatingPointFormatter() {}

  /** The fewest digits that tell the number from its neighbours, as Swift prints it. */
  static String formatLikeSwift(Number number) {
    double value = number.doubleValue();
    if (!Double.isFinite(value) || value == 0) {
      return formatZeroOrNonFinite(value, ".0");
    }
    BigDecimal digits;
    int precision = 0;
    // Before Java 19, toString can give a digit too many.
    do {
      digits = round(value, ++precision);
    } while (number instanceof Float
        ? Float.parseFloat(digits.toString()) != number.floatValue()
        : Double.parseDouble(digits.toString()) != value);
    double largestPlain = number instanceof Float ? 0x1p24 : 0x1p53;
    if (Math.abs(value) > largestPlain || exponent(digits) < MIN_PLAIN_EXPONENT) {
      return formatScientific(digits);
    }
    return digits.toPlainString() + (digits.scale() > 0 ? "" : ".0");
  }

  /** As {@code NSNumber} prints it, which is C's {@code %.16g}. */
  static String formatLikeFoundation(double value) {
    if (!Double.isFinite(value) || value == 0) {
      return formatZeroOrNonFinite(value, "");
    }
    BigDecimal digits = round(value, FOUNDATION_DIGITS);
    int exponent = exponent(digits);
    return exponent < MIN_PLAIN_EXPONENT || exponent >= FOUNDATION_DIGITS
        ? formatScientific(digits)
        : digits.toPlainString();
  }

  private static String formatZeroOrNonFinite(double value, String fraction) {
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    return Double.isNaN(value) ? "nan" : sign + (value == 0 ? "0" + fraction : "inf");
  }

  private static BigDecimal round(double value, int precision) {
    return new BigDecimal(value, new MathContext(precision, RoundingMode.HALF_EVEN))
        .stripTrailingZeros();
  }

  private static int exponent(BigDecimal digits) {
    return digits.precision() - digits.scale() - 1;
  }

  private static String formatScientific(BigDecimal digits) {
    int exponent = exponent(digits);
    return digits.movePointLeft(exponent).stripTrailingZeros().toPlainString()
        + String.format(Locale.ROOT, "e%+03d", exponent);
  }
}
