package dev.l10ngen.core.override;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds markup in an override that its base text lacks. It is stricter than the check of
 * translations, because nobody reviews an override before a page shows it unescaped.
 */
final class NewMarkupCheck {
  private static final Problem ADDED =
      new Problem(
          Rule.ADDED_MARKUP,
          "\"{0}\" has {1}, which the base lacks",
          "Use only the markup of \"{2}\".");

  // These characters stand for an argument, and for the boundary of a plural's variant.
  private static final char ARGUMENT = '\uFFFC';
  private static final char BOUNDARY = '\uFFFB';

  // A framework that formats the source itself drops apostrophes, so <'b'> counts as a tag.
  private static final Pattern TAG =
      Pattern.compile(
          "<'*+(?:[A-Za-z/!?](?:[^>\"']++|\"[^\"]*+\"?|'[^']*+'?)*+>?|[\uFFFC\uFFFB]++[A-Za-z/!?]*+)");
  private static final Pattern EXPRESSION = Pattern.compile("[$#][\uFFFC\uFFFB]*+\\{[^}]*+}?");
  private static final Pattern MARKDOWN_LINK = Pattern.compile("]\\([^()\\s]++[()]");

  /** Matches the attributes that are there to be reworded, and a link's address on the web. */
  private static final Pattern FREE_ATTRIBUTE =
      Pattern.compile(
          "(?i)(?<= )(title=|alt=|href=(?=.(?:https?:|mailto:|[/#])))(?:\"[^\"'<>\uFFFB]*+\"|'[^\"'<>\uFFFB]*+')");

  private NewMarkupCheck() {}

  static Optional<Finding> find(TableEntry base, TableEntry entry) {
    Map<String, String> markup = findMarkup(flatten(entry.text()));
    if (markup.isEmpty()) {
      return Optional.empty();
    }
    markup.keySet().removeAll(findMarkup(flatten(base.text())).keySet());
    return markup.values().stream()
        .findFirst()
        .map(it -> it.replace(String.valueOf(ARGUMENT), "…").replace(String.valueOf(BOUNDARY), ""))
        .map(
            it ->
                ADDED
                    .at(
                        entry.text().source().position(),
                        entry.key(),
                        DisplayText.truncate(it, 60),
                        base.displayText())
                    .withKey(entry.key()));
  }

  /**
   * Returns each tag, link and expression as it is written, by the form in which it is compared.
   */
  private static Map<String, String> findMarkup(String text) {
    Map<String, String> markup = new LinkedHashMap<>();
    if (text.indexOf('<') >= 0) {
      TAG.matcher(text)
          .results()
          .forEach(it -> markup.putIfAbsent(normalizeTag(it.group()), it.group()));
    }
    if (text.indexOf('{') >= 0) {
      // The quoted words of an expression are there to be translated.
      EXPRESSION
          .matcher(text)
          .results()
          .forEach(
              it -> markup.putIfAbsent(it.group().replaceAll("'[^'\\\\]*+'", "''"), it.group()));
    }
    if (text.contains("](")) {
      MARKDOWN_LINK
          .matcher(text)
          .results()
          .filter(it -> it.group().charAt(2) < 0x80 || it.group().charAt(2) == ARGUMENT)
          .forEach(
              it ->
                  markup.putIfAbsent(
                      it.group().replaceFirst("(?i)^]\\((?:https?:|mailto:|[/#]).*", "]()"),
                      "the link " + it.group().substring(1)));
    }
    return markup;
  }

  private static String normalizeTag(String tag) {
    String normal = tag.replaceAll("\\s++", " ").replaceFirst(" ?/?>$", ">");
    return FREE_ATTRIBUTE
        .matcher(normal)
        .replaceAll(
            it ->
                it.group(1).equalsIgnoreCase("href=") && !normal.matches("(?is)<a .*")
                    ? Matcher.quoteReplacement(it.group())
                    : it.group(1))
        .replace('\'', '"')
        .replaceAll("\uFFFC++", "\uFFFC")
        .toLowerCase(Locale.ROOT);
  }

  /** Returns all that the text can show, with every variant of its plurals in a row. */
  private static String flatten(Text text) {
    StringBuilder shown = new StringBuilder();
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Plural plural) {
        plural.texts().forEach(it -> shown.append(BOUNDARY).append(flatten(it)));
        shown.append(BOUNDARY);
      } else {
        shown.append(
            segment instanceof Segment.FixedText fixed ? fixed.text() : String.valueOf(ARGUMENT));
      }
    }
    return shown.toString();
  }
}
