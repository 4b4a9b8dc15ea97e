package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** A {@code choice}. Each selector is the number at which the next text takes over. */
final class RangeCases extends Cases {
  private final double[] ends;

  RangeCases(int argument, String[] selectors, Template[] texts) {
    super(argument, texts);
    ends = new double[selectors.length];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = Double.parseDouble(selectors[i]);
    }
  }

  @Override
  int placeOf(@Nullable Object value, int otherwise) {
    if (value instanceof Number) {
      double number = ((Number) value).doubleValue();
      for (int i = 0; i < ends.length; i++) {
        if (number < ends[i] || Double.isNaN(number)) {
          return i;
        }
      }
    }
    return otherwise;
  }
}
