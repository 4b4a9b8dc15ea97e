package dev.l10ngen.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Which digits of a number ICU shows. They also decide its plural category. */
final class Rounding {
  private static final int MOST_PLACES = 999;

  private final double offset;
  private final int fewestPlaces;
  private final int mostPlaces;

  /** Reads the offset, and the fewest and most places after the point, with spaces between. */
  Rounding(String stored) {
    String[] fields = stored.split(" ", -1);
    if (fields.length != 3) {
      throw new IllegalArgumentException(stored);
    }
    offset = Double.parseDouble(fields[0]);
    fewestPlaces = Integer.parseInt(fields[1]);
    mostPlaces = Integer.parseInt(fields[2]);
    if (fewestPlaces < 0 || fewestPlaces > mostPlaces || mostPlaces > MOST_PLACES) {
      throw new IllegalArgumentException(stored);
    }
  }

  /** Whether this is a whole number that is shown as it is. */
  boolean keeps(Number number) {
    return (number instanceof Integer || number instanceof Long)
        && offset == 0
        && fewestPlaces == 0;
  }

  Number lessOffset(Number number) {
    return offset == 0 ? number : (Number) (number.doubleValue() - offset);
  }

  /** Those of the magnitude; null for NaN and infinity. */
  @Nullable Decimal digits(Number number) {
    BigDecimal exact;
    if (number instanceof BigDecimal) {
      exact = (BigDecimal) number;
    } else if (number instanceof BigInteger) {
      exact = new BigDecimal((BigInteger) number);
    } else if (number instanceof Long) {
      exact = BigDecimal.valueOf(number.longValue());
    } else if (Double.isFinite(number.doubleValue())) {
      exact = Decimal.significant(Math.abs(number.doubleValue()), 17);
    } else {
      return null;
    }
    BigDecimal rounded = exact.abs().setScale(mostPlaces, RoundingMode.HALF_EVEN);
    int places = rounded.signum() == 0 ? 0 : rounded.stripTrailingZeros().scale();
    return Decimal.of(rounded.setScale(Math.max(places, fewestPlaces)));
  }
}
