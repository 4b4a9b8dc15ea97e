package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TableEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reports a translation that shows an escape such as {@code \n} to its readers, because a tool
 * escaped it a second time. A format lists this check if a backslash starts an escape in its files.
 */
public final class DoubledEscapeCheck implements TableCheck {
  private static final Problem DOUBLED =
      new Problem(
          Rule.UNKNOWN_ESCAPE,
          "\"{0}\" escapes {1} twice, so readers see the backslash",
          "Write it with one backslash.");

  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:[nt\"']|[uU]\\p{XDigit}{4})");

  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    List<Finding> findings = new ArrayList<>();
    for (EntryComparison comparison : tableComparison.comparisons()) {
      TableEntry entry = comparison.entry();
      if ((!entry.isPlain() || entry.displayText().indexOf('\\') >= 0)
          && comparison.hasBaseText()) {
        for (SourceText source : TextQueries.sourceTexts(entry.text())) {
          if (source.text().indexOf('\\') >= 0) {
            Optional<Finding> finding =
                find(entry.key(), source, TextQueries.joinSourceTexts(comparison.base().text()));
            if (finding.isPresent()) {
              findings.add(comparison.withKeyAndTexts(finding.get()));
              break;
            }
          }
        }
      }
    }
    return findings.stream();
  }

  /** Finds an escape in a decoded translation, unless the base shows a backslash too. */
  public static Optional<Finding> find(String key, SourceText text, String baseText) {
    if (baseText.indexOf('\\') >= 0) {
      return Optional.empty();
    }
    return ESCAPE
        .matcher(text.text())
        .results()
        .filter(it -> !mayStartWord(it, text.text(), baseText))
        .findFirst()
        .map(it -> DOUBLED.at(text.positionOfChar(it.start()), key, it.group()));
  }

  /** Returns true for "ja\nein" and "C:\temp", if the base has no line break or tab. */
  private static boolean mayStartWord(MatchResult escape, String text, String baseText) {
    int letter = "nt".indexOf(escape.group().charAt(1));
    return letter >= 0
        && baseText.indexOf("\n\t".charAt(letter)) < 0
        && escape.end() < text.length()
        && Character.isLowerCase(text.charAt(escape.end()));
  }
}
