package dev.l10ngen.core.testing;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Short ways to write the files that hold plurals. */
public final class PluralFileFixtures {
  private PluralFileFixtures() {}

  /** A property list whose members, one to a line, start on line 4. */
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

  /** A dictionary whose members each start a new line. */
  public static String dict(String key, String... members) {
    return "<key>" + key + "</key><dict>\n" + String.join("\n", members) + "</dict>";
  }

  public static String plural(String key, String format, String... variables) {
    return dict(key, string("NSStringLocalizedFormatKey", format), String.join("\n", variables));
  }

  /** A variable on one line, with variants written as {@code one=An apple}. */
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

  /** A String Catalog in English, from entries in JSON with single quotes. */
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
