package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Formats a {@code choice} of {@code MessageFormat}. Each selector is the number at which the next
 * branch starts.
 */
final class ChoiceSlot extends SelectorSlot {
  private final double[] upperBounds;

  ChoiceSlot(int argumentIndex, String[] selectors, CompiledTemplate[] branches) {
    super(argumentIndex, branches);
    upperBounds = new double[selectors.length];
    for (int i = 0; i < upperBounds.length; i++) {
      upperBounds[i] = Double.parseDouble(selectors[i]);
    }
  }

  @Override
  int findBranchIndex(@Nullable Object value, int defaultIndex) {
    if (value instanceof Number) {
      double number = ((Number) value).doubleValue();
      for (int i = 0; i < upperBounds.length; i++) {
        if (number < upperBounds[i] || Double.isNaN(number)) {
          return i;
        }
      }
    }
    return defaultIndex;
  }
}
