package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** A {@code choice}. Each selector is the number at which the next text takes over. */
final class ChoiceSlot extends SelectorSlot {
  private final double[] upperBounds;

  ChoiceSlot(int argument, String[] selectors, CompiledTemplate[] texts) {
    super(argument, texts);
    upperBounds = new double[selectors.length];
    for (int i = 0; i < upperBounds.length; i++) {
      upperBounds[i] = Double.parseDouble(selectors[i]);
    }
  }

  @Override
  int findBranchIndex(@Nullable Object value, int otherwise) {
    if (value instanceof Number) {
      double number = ((Number) value).doubleValue();
      for (int i = 0; i < upperBounds.length; i++) {
        if (number < upperBounds[i] || Double.isNaN(number)) {
          return i;
        }
      }
    }
    return otherwise;
  }
}
