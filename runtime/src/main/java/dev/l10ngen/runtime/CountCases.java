package dev.l10ngen.runtime;

import dev.l10ngen.runtime.cldr.PluralRules;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** ICU's {@code plural} and {@code selectordinal}: first each {@code =n}, then the categories. */
final class CountCases extends Cases {
  private final double[] exact;
  private final int[] placeByCategory = new int[PluralRules.OTHER + 1];
  private final PluralRules rules;
  private final Rounding rounding;

  CountCases(
      int argument, String[] selectors, Template[] texts, PluralRules rules, Rounding rounding) {
    super(argument, texts);
    this.rules = rules;
    this.rounding = rounding;
    double[] numbers = new double[selectors.length];
    int count = 0;
    for (; count < selectors.length && selectors[count].startsWith("="); count++) {
      numbers[count] = Double.parseDouble(selectors[count].substring(1));
    }
    exact = Arrays.copyOf(numbers, count);
    for (int category = 0; category < placeByCategory.length; category++) {
      int place = Arrays.asList(selectors).indexOf(PluralRules.CATEGORIES.get(category));
      placeByCategory[category] = place < 0 ? selectors.length : place;
    }
  }

  @Override
  int placeOf(@Nullable Object value, int otherwise) {
    if (!(value instanceof Number)) {
      return otherwise;
    }
    Number number = (Number) value;
    for (int i = 0; i < exact.length; i++) {
      if (exact[i] == number.doubleValue()) {
        return i;
      }
    }
    if (rounding.keeps(number) && number.longValue() >= 0) {
      return placeByCategory[rules.select(number.longValue())];
    }
    Decimal shown = rounding.digits(rounding.lessOffset(number));
    return shown == null
        ? otherwise
        : placeByCategory[rules.select(shown.whole(), shown.scale, shown.fraction())];
  }
}
