package dev.l10ngen.runtime;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The decimal digits of a number's absolute value: 12.50 has the digits "1250" and the scale 2.
 *
 * <p>Like Apple's Foundation, this class rounds the shortest decimal that identifies a {@code
 * double}, half to even. So 2.675 rounds to 2.68, whereas C's {@code printf} prints 2.67.
 */
final class DecimalDigits {
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14
  };
  private static final long OPERAND_LIMIT = 100_000_000_000_000_000L;

  private static final int MAX_EXPONENT = 1_000_000;

  /** The ASCII digits, without a decimal point or leading zeros. */
  final String digits;

  /** The number of decimal places, which may exceed the number of digits, as in 0.05. */
  final int scale;

  DecimalDigits(String digits, int scale) {
    this.digits = digits;
    this.scale = scale;
  }

  static DecimalDigits of(BigDecimal value) {
    BigDecimal plain = value.scale() < 0 ? value.setScale(0) : value;
    return new DecimalDigits(plain.unscaledValue().toString(), plain.scale());
  }

  /**
   * Returns whether a number has an exponent so large that its digits would fill the heap. It is
   * then shown with the exponent.
   */
  static boolean isTooLongToShow(@Nullable Object number) {
    return number instanceof BigDecimal
        && Math.abs((long) ((BigDecimal) number).scale()) > MAX_EXPONENT;
  }

  /**
   * Rounds a magnitude to at most {@code maxPlaces} decimal places, and keeps trailing zeros up to
   * {@code minPlaces}.
   */
  static DecimalDigits round(BigDecimal magnitude, int minPlaces, int maxPlaces) {
    // BigDecimal takes quadratic time to add or strip many zeros, so that is done on the digits.
    boolean vanishes = (long) magnitude.precision() - magnitude.scale() < -maxPlaces;
    BigDecimal rounded =
        vanishes
            ? BigDecimal.ZERO
            : magnitude.setScale(Math.min(magnitude.scale(), maxPlaces), RoundingMode.HALF_EVEN);
    if (rounded.signum() == 0) {
      return new DecimalDigits("0", minPlaces);
    }
    StringBuilder digits = new StringBuilder(rounded.unscaledValue().toString());
    int places = Math.max(rounded.scale(), -MAX_EXPONENT);
    for (; places < minPlaces; places++) {
      digits.append('0');
    }
    for (; places > minPlaces && digits.charAt(digits.length() - 1) == '0'; places--) {
      digits.setLength(digits.length() - 1);
    }
    return new DecimalDigits(digits.toString(), places);
  }

  /** Rounds a finite magnitude to exactly {@code places} decimal places. */
  static DecimalDigits roundToScale(double magnitude, int places) {
    if (places >= POWERS_OF_TEN.length || magnitude * POWERS_OF_TEN[places] >= 1e14) {
      return of(toShortestDecimal(magnitude).setScale(places, RoundingMode.HALF_EVEN));
    }
    long truncated = (long) (magnitude * POWERS_OF_TEN[places]);
    // The halfway point has at most 15 digits, so it is the shortest decimal of this quotient.
    double halfway = (truncated + 0.5) / POWERS_OF_TEN[places];
    boolean roundUp = magnitude > halfway || (magnitude == halfway && truncated % 2 == 1);
    return new DecimalDigits(Long.toString(roundUp ? truncated + 1 : truncated), places);
  }

  /**
   * Rounds a finite magnitude to at most {@code count} significant digits, and removes trailing
   * zeros.
   */
  static BigDecimal roundToSignificantDigits(double magnitude, int count) {
    return magnitude == 0
        ? BigDecimal.ZERO
        : toShortestDecimal(magnitude)
            .round(new MathContext(count, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
  }

  // Double.toString is avoided because its digits differ between JDK 18 and JDK 19.
  private static BigDecimal toShortestDecimal(double magnitude) {
    BigDecimal exact = new BigDecimal(magnitude);
    for (int count = magnitude < Double.MIN_NORMAL ? 1 : 15; ; count++) {
      BigDecimal nearest = exact.round(new MathContext(count, RoundingMode.HALF_EVEN));
      if (Double.parseDouble(nearest.toString()) == magnitude) {
        return nearest;
      }
      // The gap above a power of two is twice the gap below it.
      BigDecimal above = exact.round(new MathContext(count, RoundingMode.UP));
      if (Double.parseDouble(above.toString()) == magnitude) {
        return above;
      }
    }
  }

  /** Returns the digits before the decimal point, as an operand of plural rules. */
  long integerPart() {
    return toPluralOperand(0, digits.length() - scale);
  }

  /** Returns the digits after the decimal point, as an operand of plural rules. */
  long fractionPart() {
    return toPluralOperand(Math.max(0, digits.length() - scale), digits.length());
  }

  // A value that would overflow is shortened. That keeps its last digits and the fact that it is
  // large, which is all that plural rules test.
  private long toPluralOperand(int start, int end) {
    long value = 0;
    for (int i = start; i < end; i++) {
      value = value * 10 + (digits.charAt(i) - '0');
      if (value >= OPERAND_LIMIT) {
        value = OPERAND_LIMIT + value % OPERAND_LIMIT;
      }
    }
    return value;
  }

  static boolean isPrimitiveInteger(Object value) {
    return value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte;
  }
}
