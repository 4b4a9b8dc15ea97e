package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.settings.TextOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The conventions that the texts of a resource bundle follow: their placeholder syntax, and whether
 * texts without arguments are escaped too.
 *
 * @param alwaysFormats whether a text without arguments is also a pattern, as in {@code It''s}
 * @param mayNotBeFormatted whether the texts only look like ICU patterns, as the validator's do,
 *     which knows no quoting
 * @param doubt what follows from a syntax that was detected from mixed evidence
 */
record BundleConventions(
    PlaceholderSyntax syntax,
    boolean alwaysFormats,
    boolean mayNotBeFormatted,
    Optional<String> doubt) {

  /** Returns the conventions that the options specify, and detects the others from the texts. */
  static BundleConventions resolve(
      TextOptions options, Map<String, String> baseTexts, List<ParsedProperty> properties) {
    Optional<SyntaxEvidence> evidence =
        Optional.of(baseTexts.values())
            .filter(
                it -> options.syntax() == TextOptions.Syntax.AUTO && !isConverterOutput(properties))
            .map(SyntaxEvidence::of);
    Optional<String> doubt = evidence.flatMap(SyntaxEvidence::describeDoubt);
    boolean mayNotBeFormatted =
        evidence.filter(SyntaxEvidence::resemblesValidatorTexts).isPresent();
    PlaceholderSyntax syntax =
        switch (options.syntax()) {
          case AUTO -> evidence.map(SyntaxEvidence::choose).orElse(PlaceholderSyntax.ICU);
          case MESSAGE_FORMAT -> PlaceholderSyntax.MESSAGE_FORMAT;
          case ICU -> PlaceholderSyntax.ICU;
          case PRINTF -> PlaceholderSyntax.PRINTF;
          case PLAIN -> PlaceholderSyntax.PLAIN;
        };
    if (options.apostrophes() != TextOptions.Apostrophes.AUTO) {
      return new BundleConventions(
          syntax,
          options.apostrophes() == TextOptions.Apostrophes.DOUBLED,
          mayNotBeFormatted,
          doubt);
    }
    return new BundleConventions(
        syntax,
        switch (syntax) {
          case MESSAGE_FORMAT -> isMostlyDoubled("'", syntax, baseTexts, properties);
          case PRINTF -> isMostlyDoubled("%", syntax, baseTexts, properties);
          case ICU, PLAIN -> true;
        },
        mayNotBeFormatted,
        doubt);
  }

  /** Parses an entry that no base text constrains, or returns empty if it is malformed. */
  Optional<Text> parseAsPattern(TableEntry entry) {
    SourceText source = entry.text().source();
    if (syntax == PlaceholderSyntax.PRINTF
        && !syntax.takesArguments(source.text())
        && !alwaysFormats) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          syntax.parse(entry.key(), source, Optional.empty(), source.text(), new ArrayList<>()));
    } catch (InvalidInputException malformed) {
      return Optional.empty();
    }
  }

  private static boolean isConverterOutput(List<ParsedProperty> properties) {
    return !properties.isEmpty()
        && properties
            .get(0)
            .key()
            .position()
            .file()
            .content()
            .contains(PropertiesTarget.ICU_SYNTAX_COMMENT);
  }

  /**
   * Returns whether most of the texts that have no arguments and contain {@code symbol} escape it
   * by doubling, as in {@code ''} or {@code %%}.
   */
  private static boolean isMostlyDoubled(
      String symbol,
      PlaceholderSyntax syntax,
      Map<String, String> baseTexts,
      List<ParsedProperty> properties) {
    int doubledMinusSingle = 0;
    for (ParsedProperty property : properties) {
      String text = property.value().text();
      String baseText = text.contains(symbol) ? baseTexts.get(property.key().text()) : null;
      if (baseText != null && !syntax.takesArguments(baseText)) {
        String withoutEscapes =
            text.replace(symbol + symbol, "")
                .replace("'{'", "")
                .replace("'}'", "")
                .replace("%n", "");
        doubledMinusSingle += withoutEscapes.contains(symbol) ? -1 : 1;
      }
    }
    return doubledMinusSingle > 0;
  }
}
