package dev.l10ngen.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Rounds a number to the digits that ICU displays. These digits also determine its plural category.
 */
final class IcuRounding {
  private static final int FRACTION_DIGITS_LIMIT = 999;

  private final double offset;
  private final int minFractionDigits;
  private final int maxFractionDigits;

  /**
   * Parses the offset and the minimum and maximum number of fraction digits, as in {@code "0.0 0
   * 3"}.
   */
  IcuRounding(String pattern) {
    String[] fields = pattern.split(" ", -1);
    if (fields.length != 3) {
      throw new IllegalArgumentException(pattern);
    }
    offset = Double.parseDouble(fields[0]);
    minFractionDigits = Integer.parseInt(fields[1]);
    maxFractionDigits = Integer.parseInt(fields[2]);
    if (minFractionDigits < 0
        || minFractionDigits > maxFractionDigits
        || maxFractionDigits > FRACTION_DIGITS_LIMIT) {
      throw new IllegalArgumentException(pattern);
    }
  }

  /**
   * Returns whether {@code number} is an integer that is displayed without an offset or fraction
   * digits.
   */
  boolean isUnchangedInteger(Number number) {
    return (number instanceof Integer || number instanceof Long)
        && offset == 0
        && minFractionDigits == 0;
  }

  Number subtractOffset(Number number) {
    return offset == 0 ? number : (Number) (number.doubleValue() - offset);
  }

  /** Returns the rounded digits of the absolute value, or null for NaN and infinity. */
  @Nullable DecimalDigits roundToDigits(Number number) {
    BigDecimal exact;
    if (number instanceof BigDecimal) {
      exact = (BigDecimal) number;
    } else if (number instanceof BigInteger) {
      exact = new BigDecimal((BigInteger) number);
    } else if (number instanceof Long) {
      exact = BigDecimal.valueOf(number.longValue());
    } else if (Double.isFinite(number.doubleValue())) {
      exact = DecimalDigits.roundToSignificantDigits(Math.abs(number.doubleValue()), 17);
    } else {
      return null;
    }
    return DecimalDigits.round(exact.abs(), minFractionDigits, maxFractionDigits);
  }
}
