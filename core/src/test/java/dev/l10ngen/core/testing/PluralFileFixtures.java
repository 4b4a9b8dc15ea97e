package dev.l10ngen.core.testing;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the content of {@code .stringsdict} files and String Catalogs for tests. */
public final class PluralFileFixtures {
  private PluralFileFixtures() {}

  /** Returns a property list with one member per line, starting on line 4. */
  public static String plist(String... members) {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
        <plist version="1.0"><dict>
        """
        + String.join("\n", members)
        + "\n</dict></plist>\n";
  }

  public static String string(String key, String value) {
    return "<key>" + key + "</key><string>" + value + "</string>";
  }

  /** Returns a dictionary in which each member starts a new line. */
  public static String dict(String key, String... members) {
    return "<key>" + key + "</key><dict>\n" + String.join("\n", members) + "</dict>";
  }

  public static String plural(String key, String format, String... variables) {
    return dict(key, string("NSStringLocalizedFormatKey", format), String.join("\n", variables));
  }

  /** Returns a plural variable on one line, from variants such as {@code one=An apple}. */
  public static String variable(String name, String type, String... variants) {
    return ("<key>" + name + "</key><dict>")
        + string("NSStringFormatSpecTypeKey", "NSStringPluralRuleType")
        + string("NSStringFormatValueTypeKey", type)
        + Stream.of(variants)
            .map(variant -> variant.split("=", 2))
            .map(parts -> string(parts[0], parts[1]))
            .collect(Collectors.joining())
        + "</dict>";
  }

  /** Returns an English String Catalog, from JSON entries written with single quotes. */
  public static String stringCatalog(String... entries) {
    return ("{'sourceLanguage': 'en', 'version': '1.0', 'strings': {\n"
            + String.join(",\n", entries)
            + "}}")
        .replace('\'', '"');
  }

  public static String stringUnit(String value) {
    return "{'stringUnit': {'state': 'translated', 'value': '" + value + "'}}";
  }
}
