package dev.l10ngen.overrides;

import dev.l10ngen.core.compile.CompiledTables;
import dev.l10ngen.core.testing.CompiledApp;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.runtime.Table;
import dev.l10ngen.runtime.Texts;
import dev.l10ngen.runtime.Translations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Compiles an app's texts, and gives it a folder of overrides. */
record Shop(Path root, Texts texts) {
  static final Locale SWISS = Locale.forLanguageTag("de-CH");

  /**
   * Writes the files, given as paths and contents in turn, and compiles the table that {@code
   * input} names.
   */
  static Shop compile(Path root, String input, String... files) throws IOException {
    for (int i = 0; i < files.length; i += 2) {
      FileHelpers.write(root.resolve("resources").resolve(files[i]), files[i + 1]);
    }
    Files.createDirectories(root.resolve("overrides"));
    CompiledTables tables = CompiledApp.compileFiles(root.resolve("resources"), input.split(" "));
    return new Shop(root, CompiledApp.load(tables));
  }

  /** Compiles a bundle that has only a root file, with texts that need no escapes. */
  static Shop withTexts(Path root, Map<String, String> texts) throws IOException {
    String content = texts.entrySet().stream().map(it -> it + "\n").collect(Collectors.joining());
    return compile(root, "messages.properties", "messages.properties", content);
  }

  static Shop withBundle(Path root) throws IOException {
    return compile(
        root,
        "messages.properties",
        "messages.properties",
        """
        title=Shop
        bye=Goodbye
        # l10ngen:params String name, int count
        cart={0} has {1} items
        terms=Read <a href="/terms" title="Terms">the terms</a>
        short=That's fewer than {min} letters
        """,
        "messages_de.properties",
        "title=Laden\ncart={0} hat {1} Artikel\n");
  }

  Translations translations() {
    return texts.translations();
  }

  Path folder() {
    return root.resolve("overrides");
  }

  Shop write(String path, String text) {
    FileHelpers.write(folder().resolve(path), text);
    return this;
  }

  TextOverrides load() {
    return TextOverrides.load(translations(), folder());
  }

  TextOverrides override(Locale locale, String key, String text) {
    return TextOverrides.of(translations(), Map.of(locale, Map.of(key, text)));
  }

  Table table() {
    return translations().tables().get(0);
  }

  String text(Locale locale, String key, Object... arguments) {
    return table().format(locale, key, arguments);
  }

  /** Returns each rejection as {@code key rule}, with the file's name in place of a missing key. */
  static List<String> rejections(TextOverrides overrides) {
    return overrides.findings().stream()
        .filter(OverrideFinding::isRejected)
        .map(
            it ->
                it.key()
                        .orElseGet(
                            () -> it.file().map(file -> file.getFileName().toString()).orElse(""))
                    + " "
                    + it.rule())
        .toList();
  }
}
