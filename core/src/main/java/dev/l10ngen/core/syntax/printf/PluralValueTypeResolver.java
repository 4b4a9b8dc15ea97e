package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.model.SourceText;
import java.util.List;
import java.util.Optional;

/**
 * Determines the type of the number that selects a plural variable's variant, such as {@code lld}.
 */
final class PluralValueTypeResolver {
  static final PrintfSpecifier DEFAULT_TYPE = PrintfSpecifier.plain(PrintfConversion.SIGNED, true);

  private PluralValueTypeResolver() {}

  /**
   * Returns the variable's declared value type, or infers one if that is missing or invalid.
   *
   * @param placeholders the placeholders of the variable's {@code other} variant
   */
  static PrintfSpecifier resolve(
      PluralVariable variable,
      List<PrintfToken.UnresolvedPlaceholder> placeholders,
      List<Finding> findings)
      throws InvalidInputException {
    String written = variable.valueType().strip();
    String type = written.startsWith("%") ? written.substring(1) : written;
    Optional<PrintfSpecifier> declared = parse(new SourceText("%" + type, variable.position()));
    if (!written.isEmpty() && (declared.isEmpty() || !type.equals(written))) {
      Problem problem =
          declared.isEmpty()
              ? PluralVariableProblems.NON_NUMERIC_VALUE_TYPE
              : PluralVariableProblems.VALUE_TYPE_WITH_PERCENT;
      findings.add(problem.at(variable.position(), variable.name(), variable.valueType(), type));
    }
    return declared.orElseGet(() -> inferFromFirstNumber(placeholders));
  }

  private static Optional<PrintfSpecifier> parse(SourceText type) throws InvalidInputException {
    if (type.text().equals("%@")) {
      return Optional.of(PrintfSpecifier.plain(PrintfConversion.NUMBER_OBJECT, false));
    }
    List<PrintfToken> tokens =
        PrintfLexer.tokenize(type, PrintfParseOptions.of(PrintfDialect.FOUNDATION));
    return tokens.size() == 1
            && tokens.get(0) instanceof PrintfToken.UnresolvedPlaceholder placeholder
            && placeholder.specifier().type().isNumber()
            && !type.text().contains("*")
        ? Optional.of(placeholder.specifier())
        : Optional.empty();
  }

  private static PrintfSpecifier inferFromFirstNumber(
      List<PrintfToken.UnresolvedPlaceholder> placeholders) {
    return placeholders.stream()
        .map(PrintfToken.UnresolvedPlaceholder::specifier)
        .filter(specifier -> specifier.type().isNumber())
        .findFirst()
        // The width is dropped: it may be a "*", which has no argument until the variant is
        // numbered.
        .map(first -> PrintfSpecifier.plain(first.conversion(), first.hasLongModifier()))
        .orElse(DEFAULT_TYPE);
  }

  /** Returns whether a placeholder can show a count of this type. */
  static boolean canShowCount(
      PrintfSpecifier countType, PrintfToken.UnresolvedPlaceholder placeholder) {
    return placeholder.specifier().type().isCompatibleWith(countType.type())
        || (countType.conversion() == PrintfConversion.NUMBER_OBJECT
            && placeholder.specifier().conversion() == PrintfConversion.OBJECT);
  }
}
