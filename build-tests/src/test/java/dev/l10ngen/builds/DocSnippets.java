package dev.l10ngen.builds;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import java.util.regex.Pattern;

/** Snippets as they stand in the documentation, so that what users paste is what is tested. */
final class DocSnippets {
  private DocSnippets() {}

  static String readmePom() {
    return findCodeBlock("README.md", "xml", "");
  }

  /** The first snippet in docs/build-tools.md of this language that has these words. */
  static String fromBuildToolsPage(String language, String words) {
    return findCodeBlock("docs/build-tools.md", language, words);
  }

  /** The same for docs/properties.md. */
  static String fromPropertiesPage(String language, String words) {
    return findCodeBlock("docs/properties.md", language, words);
  }

  private static String findCodeBlock(String page, String language, String words) {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(FileHelpers.readString(Prerequisites.projectRoot().resolve(page)))
        .results()
        .map(match -> match.group(1))
        .filter(code -> code.contains(words))
        .findFirst()
        .orElseThrow(() -> new AssertionError(page + " has no " + language + " with " + words));
  }

  /** The first snippet in the README of this language that has these words. */
  static String fromReadme(String language, String words) {
    return findCodeBlock("README.md", language, words);
  }

  /** The same for docs/android.md. */
  static String fromAndroidPage(String language, String words) {
    return findCodeBlock("docs/android.md", language, words);
  }
}
