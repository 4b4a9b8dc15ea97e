package dev.l10ngen.runtime;

import dev.l10ngen.runtime.cldr.PluralRules;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** ICU's {@code plural} and {@code selectordinal}: first each {@code =n}, then the categories. */
final class IcuPluralSlot extends SelectorSlot {
  private final double[] exactValues;
  private final int[] branchIndexByCategory = new int[PluralRules.OTHER + 1];
  private final PluralRules rules;
  private final IcuRounding rounding;

  IcuPluralSlot(
      int argument,
      String[] selectors,
      CompiledTemplate[] texts,
      PluralRules rules,
      IcuRounding rounding) {
    super(argument, texts);
    this.rules = rules;
    this.rounding = rounding;
    double[] numbers = new double[selectors.length];
    int count = 0;
    for (; count < selectors.length && selectors[count].startsWith("="); count++) {
      numbers[count] = Double.parseDouble(selectors[count].substring(1));
    }
    exactValues = Arrays.copyOf(numbers, count);
    for (int category = 0; category < branchIndexByCategory.length; category++) {
      int place = Arrays.asList(selectors).indexOf(PluralRules.CATEGORIES.get(category));
      branchIndexByCategory[category] = place < 0 ? selectors.length : place;
    }
  }

  @Override
  int findBranchIndex(@Nullable Object value, int otherwise) {
    if (!(value instanceof Number)) {
      return otherwise;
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
    DecimalDigits shown = rounding.roundToDigits(rounding.subtractOffset(number));
    return shown == null
        ? otherwise
        : branchIndexByCategory[
            rules.select(shown.integerPart(), shown.scale, shown.fractionPart())];
  }
}
