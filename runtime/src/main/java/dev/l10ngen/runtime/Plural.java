package dev.l10ngen.runtime;

import dev.l10ngen.runtime.cldr.PluralRules;
import org.jspecify.annotations.Nullable;

/** Shows the variant that suits a number. */
final class Plural implements Fork {
  private final Placeholder number;
  private final PluralRules rules;
  private final Template[] variants;
  private final boolean hasZero;

  /**
   * @param rules those of the language that the variants are written in
   * @param variants one for each category, with "other" standing in for those not written
   */
  Plural(Placeholder number, PluralRules rules, Template[] variants, boolean hasZero) {
    this.number = number;
    this.rules = rules;
    this.variants = variants;
    this.hasZero = hasZero;
  }

  @Override
  public String show(@Nullable Object[] arguments, Numerals numerals) {
    return variants[category(arguments)].format(arguments, numerals);
  }

  @Override
  public int argument() {
    return number.argument;
  }

  @Override
  public Template choose(@Nullable Object[] arguments) {
    return variants[category(arguments)];
  }

  @Override
  public Template other() {
    return variants[PluralRules.OTHER];
  }

  private int category(@Nullable Object[] arguments) {
    Object value = arguments[number.argument];
    if (value instanceof Integer || value instanceof Long) {
      long count = ((Number) value).longValue();
      if (count >= 0) {
        return count == 0 && hasZero ? PluralRules.ZERO : rules.select(count);
      }
      return category(
          number.conversion == 'd'
              ? Numerals.magnitude(count)
              : WholeNumbers.unsignedDigits((Number) value));
    }
    if (value instanceof Double && Double.isFinite((Double) value)) {
      double magnitude = Math.abs((Double) value);
      return category(Fractions.shown(number.conversion, magnitude, number.style(arguments)));
    }
    return PluralRules.OTHER;
  }

  private int category(Decimal shown) {
    long whole = shown.whole();
    long fraction = shown.fraction();
    return whole == 0 && fraction == 0 && hasZero
        ? PluralRules.ZERO
        : rules.select(whole, shown.scale, fraction);
  }
}
