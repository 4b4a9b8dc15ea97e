package dev.l10ngen.builds;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import java.util.regex.Pattern;

/** Reads code blocks from the documentation, so that the tests run exactly what users paste. */
final class DocSnippets {
  private DocSnippets() {}

  static String readmePom() {
    return findCodeBlock("README.md", "xml", "");
  }

  /**
   * Returns the first block of this language in docs/reference/build-tools.md that contains these
   * words.
   */
  static String fromBuildToolsPage(String language, String words) {
    return findCodeBlock("docs/reference/build-tools.md", language, words);
  }

  /** Returns the first block of this language in a page of docs that contains these words. */
  static String fromPage(String page, String language, String words) {
    return findCodeBlock("docs/reference/" + page + ".md", language, words);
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

  /** Returns the first block of this language in the README that contains these words. */
  static String fromReadme(String language, String words) {
    return findCodeBlock("README.md", language, words);
  }

  /**
   * Returns the first block of this language in docs/reference/android.md that contains these
   * words.
   */
  static String fromAndroidPage(String language, String words) {
    return findCodeBlock("docs/reference/android.md", language, words);
  }
}
