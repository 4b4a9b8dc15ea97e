package dev.l10ngen.builds;

import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Prerequisites;
import java.util.regex.Pattern;

/** Snippets as they stand in the documentation, so that what users paste is what is tested. */
final class Docs {
  private Docs() {}

  static String readmePom() {
    return block("README.md", "xml", "");
  }

  /** The first snippet in docs/build-tools.md of this language that has these words. */
  static String buildTools(String language, String words) {
    return block("docs/build-tools.md", language, words);
  }

  /** The same for docs/properties.md. */
  static String properties(String language, String words) {
    return block("docs/properties.md", language, words);
  }

  private static String block(String page, String language, String words) {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(Disk.read(Prerequisites.root().resolve(page)))
        .results()
        .map(match -> match.group(1))
        .filter(code -> code.contains(words))
        .findFirst()
        .orElseThrow(() -> new AssertionError(page + " has no " + language + " with " + words));
  }

  /** The first snippet in the README of this language that has these words. */
  static String readme(String language, String words) {
    return block("README.md", language, words);
  }

  /** The same for docs/android.md. */
  static String android(String language, String words) {
    return block("docs/android.md", language, words);
  }
}
