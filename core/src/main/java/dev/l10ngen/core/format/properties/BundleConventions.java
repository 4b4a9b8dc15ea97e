package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.settings.TextOptions;
import java.util.List;
import java.util.Map;

/**
 * How one bundle's texts are read.
 *
 * @param alwaysFormats whether a text that takes no arguments is a pattern too
 */
record BundleConventions(PlaceholderSyntax syntax, boolean alwaysFormats) {

  /** What the user has stated, and for the rest what the texts show. */
  static BundleConventions resolve(
      TextOptions options, Map<String, String> base, List<ParsedProperty> all) {
    PlaceholderSyntax syntax =
        switch (options.syntax()) {
          case AUTO ->
              isConverterOutput(all)
                  ? PlaceholderSyntax.ICU
                  : PlaceholderSyntax.detect(List.copyOf(base.values()));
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
          case MESSAGE_FORMAT -> isMostlyDoubled("'", syntax, base, all);
          case PRINTF -> isMostlyDoubled("%", syntax, base, all);
          case ICU, PLAIN -> true;
        });
  }

  private static boolean isConverterOutput(List<ParsedProperty> all) {
    return !all.isEmpty()
        && all.get(0)
            .key()
            .position()
            .file()
            .content()
            .contains(PropertiesTarget.ICU_SYNTAX_COMMENT);
  }

  /** Whether the texts without arguments double a sign more often than they leave it alone. */
  private static boolean isMostlyDoubled(
      String sign, PlaceholderSyntax syntax, Map<String, String> base, List<ParsedProperty> all) {
    int lead = 0;
    for (ParsedProperty property : all) {
      String text = property.value().text();
      String original = text.contains(sign) ? base.get(property.key().text()) : null;
      if (original != null && !syntax.takesArguments(original)) {
        String rest =
            text.replace(sign + sign, "").replace("'{'", "").replace("'}'", "").replace("%n", "");
        lead += rest.contains(sign) ? -1 : 1;
      }
    }
    return lead > 0;
  }
}
