package dev.l10ngen.runtime;

import dev.l10ngen.runtime.cldr.PluralRules;
import org.jspecify.annotations.Nullable;

/**
 * Formats the plural variant that matches the number of a printf placeholder, as in a {@code
 * .stringsdict} file.
 */
final class PrintfPluralSlot implements BranchingSlot {
  private final PrintfSlot countSlot;
  private final PluralRules rules;
  private final CompiledTemplate[] variants;
  private final boolean hasZeroVariant;
  private final boolean isFloatingPoint;

  /**
   * Creates a slot that selects a variant by the argument of {@code countSlot}.
   *
   * @param rules the plural rules of the language that the variants are written in
   * @param variants a template for each category; a category that was not written has the "other"
   *     template
   */
  PrintfPluralSlot(
      PrintfSlot countSlot,
      PluralRules rules,
      CompiledTemplate[] variants,
      boolean hasZeroVariant) {
    this.countSlot = countSlot;
    this.rules = rules;
    this.variants = variants;
    this.hasZeroVariant = hasZeroVariant;
    isFloatingPoint = "feg".indexOf(countSlot.conversion) >= 0;
  }

  @Override
  public String format(@Nullable Object[] arguments, DigitFormatter digitFormatter) {
    return variants[selectCategory(arguments)].format(arguments, digitFormatter);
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
    if (!(value instanceof Number)) {
      return PluralRules.OTHER;
    }
    Number number = (Number) value;
    if (isFloatingPoint) {
      double magnitude = Math.abs(number.doubleValue());
      return Double.isFinite(magnitude)
          ? selectCategory(
              PrintfFloatFormatter.displayedDigits(
                  countSlot.conversion, magnitude, countSlot.resolveStyle(arguments)))
          : PluralRules.OTHER;
    }
    long count = number.longValue();
    if (count >= 0) {
      return count == 0 && hasZeroVariant ? PluralRules.ZERO : rules.select(count);
    }
    return selectCategory(
        countSlot.conversion == 'd'
            ? DigitFormatter.absoluteDigits(count)
            : PrintfIntegerFormatter.unsignedDigits(number));
  }

  private int selectCategory(DecimalDigits displayed) {
    long integerPart = displayed.integerPart();
    long fractionPart = displayed.fractionPart();
    return integerPart == 0 && fractionPart == 0 && hasZeroVariant
        ? PluralRules.ZERO
        : rules.select(integerPart, displayed.scale, fractionPart);
  }
}
