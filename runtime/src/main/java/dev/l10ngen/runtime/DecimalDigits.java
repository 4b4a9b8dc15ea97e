package dev.l10ngen.runtime;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The digits of a number's magnitude. Like Foundation, it rounds the shortest decimal that
 * identifies a {@code double}, half to even: 2.675 gives 2.68, where C gives 2.67.
 */
final class DecimalDigits {
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14
  };
  private static final long OPERAND_LIMIT = 100_000_000_000_000_000L;

  /** ASCII digits, with no point and no zeros in front. */
  final String digits;

  /** How many places stand after the point; it may be more than there are digits. */
  final int scale;

  DecimalDigits(String digits, int scale) {
    this.digits = digits;
    this.scale = scale;
  }

  static DecimalDigits of(BigDecimal value) {
    BigDecimal plain = value.scale() < 0 ? value.setScale(0) : value;
    return new DecimalDigits(plain.unscaledValue().toString(), plain.scale());
  }

  /** A finite magnitude with exactly {@code places} after the point. */
  static DecimalDigits roundToScale(double magnitude, int places) {
    if (places >= POWERS_OF_TEN.length || magnitude * POWERS_OF_TEN[places] >= 1e14) {
      return of(toShortestDecimal(magnitude).setScale(places, RoundingMode.HALF_EVEN));
    }
    long below = (long) (magnitude * POWERS_OF_TEN[places]);
    // The halfway point has at most 15 digits, so it is the shortest decimal of this quotient.
    double halfway = (below + 0.5) / POWERS_OF_TEN[places];
    boolean up = magnitude > halfway || (magnitude == halfway && below % 2 == 1);
    return new DecimalDigits(Long.toString(up ? below + 1 : below), places);
  }

  /** A finite magnitude with at most {@code count} significant digits, and no zeros after them. */
  static BigDecimal roundToSignificantDigits(double magnitude, int count) {
    return magnitude == 0
        ? BigDecimal.ZERO
        : toShortestDecimal(magnitude)
            .round(new MathContext(count, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
  }

  // Double.toString gives other digits before JDK 19 than after.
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

  /** The part before the point, as a plural rule needs it. */
  long integerPart() {
    return toPluralOperand(0, digits.length() - scale);
  }

  /** The digits after the point, as a plural rule needs them. */
  long fractionPart() {
    return toPluralOperand(Math.max(0, digits.length() - scale), digits.length());
  }

  // Rules look at the last digits, and at whether the number is small. Both survive this.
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
}
