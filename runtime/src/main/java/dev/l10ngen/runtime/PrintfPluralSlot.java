package dev.l10ngen.runtime;

import dev.l10ngen.runtime.cldr.PluralRules;
import org.jspecify.annotations.Nullable;

/** Shows the variant that suits a number. */
final class PrintfPluralSlot implements BranchingSlot {
  private final PrintfSlot countSlot;
  private final PluralRules rules;
  private final CompiledTemplate[] variants;
  private final boolean hasZeroVariant;

  /**
   * @param rules those of the language that the variants are written in
   * @param variants one for each category, with "other" standing in for those not written
   */
  PrintfPluralSlot(
      PrintfSlot number, PluralRules rules, CompiledTemplate[] variants, boolean hasZero) {
    this.countSlot = number;
    this.rules = rules;
    this.variants = variants;
    this.hasZeroVariant = hasZero;
  }

  @Override
  public String format(@Nullable Object[] arguments, DigitFormatter numerals) {
    return variants[selectCategory(arguments)].format(arguments, numerals);
  }

  @Override
  public int argumentIndex() {
    return countSlot.argumentIndex;
  }

  @Override
  public CompiledTemplate selectBranch(@Nullable Object[] arguments) {
    return variants[selectCategory(arguments)];
  }

  @Override
  public CompiledTemplate defaultBranch() {
    return variants[PluralRules.OTHER];
  }

  private int selectCategory(@Nullable Object[] arguments) {
    Object value = arguments[countSlot.argumentIndex];
    if (value instanceof Integer || value instanceof Long) {
      long count = ((Number) value).longValue();
      if (count >= 0) {
        return count == 0 && hasZeroVariant ? PluralRules.ZERO : rules.select(count);
      }
      return selectCategory(
          countSlot.conversion == 'd'
              ? DigitFormatter.absoluteDigits(count)
              : PrintfIntegerFormatter.unsignedDigits((Number) value));
    }
    if (value instanceof Double && Double.isFinite((Double) value)) {
      double magnitude = Math.abs((Double) value);
      return selectCategory(
          PrintfFloatFormatter.displayedDigits(
              countSlot.conversion, magnitude, countSlot.resolveStyle(arguments)));
    }
    return PluralRules.OTHER;
  }

  private int selectCategory(DecimalDigits shown) {
    long whole = shown.integerPart();
    long fraction = shown.fractionPart();
    return whole == 0 && fraction == 0 && hasZeroVariant
        ? PluralRules.ZERO
        : rules.select(whole, shown.scale, fraction);
  }
}
