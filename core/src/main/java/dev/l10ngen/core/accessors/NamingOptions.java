package dev.l10ngen.core.accessors;

import dev.l10ngen.core.settings.TextOptions;

/**
 * The options that turn keys into the names of accessors.
 *
 * @param typeName the name of the outermost generated type
 * @param nested whether the parts of a key become nested types
 */
public record NamingOptions(
    String typeName, boolean nested, String separator, TextOptions.Naming naming) {
  public static NamingOptions of(String typeName, TextOptions options) {
    return new NamingOptions(
        typeName,
        options.style() == TextOptions.Style.NESTED,
        options.separator(),
        options.naming());
  }

  public NamingOptions withoutNesting() {
    return new NamingOptions(typeName, false, separator, naming);
  }
}
