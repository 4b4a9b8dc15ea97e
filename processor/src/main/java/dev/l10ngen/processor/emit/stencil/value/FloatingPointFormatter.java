package dev.l10ngen.processor.emit.stencil.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Formats floating-point numbers as Swift and Foundation print them. */
final class FloatingPointFormatter {
  private static final int MIN_PLAIN_EXPONENT = -4;
  private static final int FOUNDATION_DIGITS = 16;

  private FloatingPointFormatter() {}

  /** Formats the number as Swift does, with the fewest digits that identify it uniquely. */
  static String formatLikeSwift(Number number) {
    double value = number.doubleValue();
    if (!Double.isFinite(value) || value == 0) {
      return formatZeroOrNonFinite(value, ".0");
    }
    BigDecimal digits;
    int precision = 0;
    // The loop searches for the precision, because toString can give an extra digit before Java 19.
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

  /** Formats the number as {@code NSNumber} does, which is like C's {@code %.16g}. */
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
