package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.model.SourceText;
import java.util.List;
import java.util.Optional;

/** Says what kind of number chooses among a variable's variants. */
final class PluralValueTypeResolver {
  static final PrintfSpecifier DEFAULT_TYPE = PrintfSpecifier.plain(PrintfConversion.SIGNED, true);

  private PluralValueTypeResolver() {}

  /** {@code slots} are the placeholders of its {@code other} variant. */
  static PrintfSpecifier resolve(
      PluralVariable variable, List<PrintfToken.UnresolvedPlaceholder> slots, List<Finding> slips)
      throws InvalidInputException {
    String written = variable.valueType().strip();
    String type = written.startsWith("%") ? written.substring(1) : written;
    Optional<PrintfSpecifier> stated = parse(new SourceText("%" + type, variable.position()));
    if (!written.isEmpty() && (stated.isEmpty() || !type.equals(written))) {
      Problem problem =
          stated.isEmpty()
              ? PluralVariableProblems.NON_NUMERIC_VALUE_TYPE
              : PluralVariableProblems.VALUE_TYPE_WITH_PERCENT;
      slips.add(problem.at(variable.position(), variable.name(), variable.valueType(), type));
    }
    return stated.orElseGet(() -> inferFromFirstNumber(slots));
  }

  private static Optional<PrintfSpecifier> parse(SourceText type) throws InvalidInputException {
    if (type.text().equals("%@")) {
      return Optional.of(PrintfSpecifier.plain(PrintfConversion.NUMBER_OBJECT, false));
    }
    List<PrintfToken> tokens =
        PrintfLexer.tokenize(type, PrintfParseOptions.of(PrintfDialect.FOUNDATION));
    return tokens.size() == 1
            && tokens.get(0) instanceof PrintfToken.UnresolvedPlaceholder slot
            && slot.specifier().type().isNumber()
            && !type.text().contains("*")
        ? Optional.of(slot.specifier())
        : Optional.empty();
  }

  private static PrintfSpecifier inferFromFirstNumber(
      List<PrintfToken.UnresolvedPlaceholder> slots) {
    return slots.stream()
        .map(PrintfToken.UnresolvedPlaceholder::specifier)
        .filter(specifier -> specifier.type().isNumber())
        .findFirst()
        // Its width may be a star, which has no argument until its variant is numbered.
        .map(first -> PrintfSpecifier.plain(first.conversion(), first.hasLongModifier()))
        .orElse(DEFAULT_TYPE);
  }

  /** Whether a placeholder could show a count of this type. */
  static boolean canShowCount(PrintfSpecifier count, PrintfToken.UnresolvedPlaceholder slot) {
    return slot.specifier().type().isCompatibleWith(count.type())
        || (count.conversion() == PrintfConversion.NUMBER_OBJECT
            && slot.specifier().conversion() == PrintfConversion.OBJECT);
  }
}
