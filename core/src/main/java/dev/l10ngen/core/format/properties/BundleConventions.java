package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.settings.TextOptions;
import java.util.List;
import java.util.Map;

/**
 * The conventions that the texts of a resource bundle follow: their placeholder syntax, and whether
 * texts without arguments are escaped too.
 *
 * @param alwaysFormats whether a text without arguments is also a pattern, as in {@code It''s}
 */
record BundleConventions(PlaceholderSyntax syntax, boolean alwaysFormats) {

  /** Returns the conventions that the options specify, and detects the others from the texts. */
  static BundleConventions resolve(
      TextOptions options, Map<String, String> baseTexts, List<ParsedProperty> properties) {
    PlaceholderSyntax syntax =
        switch (options.syntax()) {
          case AUTO ->
              isConverterOutput(properties)
                  ? PlaceholderSyntax.ICU
                  : PlaceholderSyntax.detect(List.copyOf(baseTexts.values()));
          case MESSAGE_FORMAT -> PlaceholderSyntax.MESSAGE_FORMAT;
          case ICU -> PlaceholderSyntax.ICU;
          case PRINTF -> PlaceholderSyntax.PRINTF;
          case PLAIN -> PlaceholderSyntax.PLAIN;
        };
    if (options.apostrophes() != TextOptions.Apostrophes.AUTO) {
      return new BundleConventions(
          syntax, options.apostrophes() == TextOptions.Apostrophes.DOUBLED);
    }
    return new BundleConventions(
        syntax,
        switch (syntax) {
          case MESSAGE_FORMAT -> isMostlyDoubled("'", syntax, baseTexts, properties);
          case PRINTF -> isMostlyDoubled("%", syntax, baseTexts, properties);
          case ICU, PLAIN -> true;
        });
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
