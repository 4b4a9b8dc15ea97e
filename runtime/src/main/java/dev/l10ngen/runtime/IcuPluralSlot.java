package dev.l10ngen.runtime;

import dev.l10ngen.runtime.cldr.PluralRules;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Formats a {@code plural} or {@code selectordinal} of an ICU message pattern. Exact selectors such
 * as {@code =1} are tried first, and then the plural category of the number.
 */
final class IcuPluralSlot extends SelectorSlot {
  private final double[] exactValues;
  private final int[] branchIndexByCategory = new int[PluralRules.OTHER + 1];
  private final PluralRules rules;
  private final IcuRounding rounding;

  IcuPluralSlot(
      int argumentIndex,
      String[] selectors,
      CompiledTemplate[] branches,
      PluralRules rules,
      IcuRounding rounding) {
    super(argumentIndex, branches);
    this.rules = rules;
    this.rounding = rounding;
    double[] values = new double[selectors.length];
    int count = 0;
    for (; count < selectors.length && selectors[count].startsWith("="); count++) {
      values[count] = Double.parseDouble(selectors[count].substring(1));
    }
    exactValues = Arrays.copyOf(values, count);
    for (int category = 0; category < branchIndexByCategory.length; category++) {
      int branchIndex = Arrays.asList(selectors).indexOf(PluralRules.CATEGORIES.get(category));
      branchIndexByCategory[category] = branchIndex < 0 ? selectors.length : branchIndex;
    }
  }

  @Override
  int findBranchIndex(@Nullable Object value, int defaultIndex) {
    if (!(value instanceof Number)) {
      return defaultIndex;
    }
    Number number = (Number) value;
    for (int i = 0; i < exactValues.length; i++) {
      if (exactValues[i] == number.doubleValue()) {
        return i;
      }
    }
    if (rounding.isUnchangedInteger(number) && number.longValue() >= 0) {
      return branchIndexByCategory[rules.select(number.longValue())];
    }
    DecimalDigits displayed = rounding.roundToDigits(rounding.subtractOffset(number));
    return displayed == null
        ? defaultIndex
        : branchIndexByCategory[
            rules.select(displayed.integerPart(), displayed.scale, displayed.fractionPart())];
  }
}
