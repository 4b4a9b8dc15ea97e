package dev.l10ngen.processor.texts.check;

import dev.l10ngen.core.testing.PluralFileFixtures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the same texts in each format. A text such as "one=A|other=B" is a plural. */
enum FileFormat {
  STRINGS,
  STRINGSDICT,
  CATALOG;

  /** Writes texts given as {@code locale key=text} in this format, and returns the app. */
  CheckedApp write(Path root, String... texts) {
    Map<String, Map<String, String>> byLocale = new LinkedHashMap<>();
    Map<String, List<String>> byKey = new LinkedHashMap<>();
    for (String each : texts) {
      String[] parts = each.split("[ =]", 3);
      byLocale.computeIfAbsent(parts[0], it -> new LinkedHashMap<>()).put(parts[1], parts[2]);
      byKey
          .computeIfAbsent(parts[1], it -> new ArrayList<>())
          .add("'" + parts[0] + "': " + localization(parts[2]));
    }
    CheckedApp app = new CheckedApp(root);
    if (this == CATALOG) {
      String[] entries =
          byKey.entrySet().stream()
              .map(
                  key ->
                      "'"
                          + key.getKey()
                          + "': {'localizations': {"
                          + String.join(",\n", key.getValue())
                          + "}}")
              .toArray(String[]::new);
      return app.file("Localizable.xcstrings", PluralFileFixtures.stringCatalog(entries))
          .inputs("Localizable.xcstrings");
    }
    byLocale.forEach(
        (locale, entries) -> {
          String[] lines =
              entries.entrySet().stream()
                  .map(it -> entry(it.getKey(), it.getValue()))
                  .toArray(String[]::new);
          if (this == STRINGS) {
            app.strings(locale, lines);
          } else {
            app.file(locale + ".lproj/Localizable.stringsdict", PluralFileFixtures.plist(lines));
          }
        });
    return app;
  }

  private String entry(String key, String text) {
    if (this == STRINGS) {
      return '"' + key + "\" = \"" + text + "\";";
    }
    return text.contains("other=")
        ? PluralFileFixtures.plural(
            key,
            "%#@n@",
            PluralFileFixtures.variable("n", text.contains("%.1f") ? "f" : "d", text.split("\\|")))
        : PluralFileFixtures.plural(key, text);
  }

  private static String localization(String text) {
    if (!text.contains("other=")) {
      return PluralFileFixtures.stringUnit(text);
    }
    return Stream.of(text.split("\\|"))
        .map(variant -> variant.split("=", 2))
        .map(parts -> "'" + parts[0] + "': " + PluralFileFixtures.stringUnit(parts[1]))
        .collect(Collectors.joining(", ", "{'variations': {'plural': {", "}}}"));
  }
}
