package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reports a translation with another platform's placeholder, such as {@code %@} in Android's files.
 * Translation memories that several apps share put them there.
 */
final class ForeignPlaceholderCheck implements TableCheck {
  private static final Problem FOREIGN =
      new Problem(
          Rule.PLACEHOLDER_MISMATCH,
          "\"{0}\" has {1}, which is another platform's placeholder",
          "Use the placeholders of \"{2}\". Until then, it is shown as literal text.");

  private static final Pattern PRINTF =
      Pattern.compile("(?<![%0-9])%(?:[1-9]\\$)?(?:@|(?:ll?[dui]|[sd])(?![a-zA-Z0-9%]))");
  private static final Pattern BRACES = Pattern.compile("(?<![$#{'])\\{[0-9]}");

  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    List<Finding> findings = new ArrayList<>();
    for (EntryComparison comparison : tableComparison.comparisons()) {
      if (mayHavePlaceholder(comparison.entry()) && comparison.hasBaseText()) {
        find(comparison, comparison.entry().text())
            .filter(
                it ->
                    comparison.matchesSignature()
                        && !DroppedPlaceholderCheck.dropsPlaceholder(comparison, tableComparison))
            .ifPresent(findings::add);
      }
    }
    return findings.stream();
  }

  private static boolean mayHavePlaceholder(TableEntry entry) {
    return !entry.isPlain()
        || entry.displayText().indexOf('%') >= 0
        || entry.displayText().indexOf('{') >= 0;
  }

  private static Optional<Finding> find(EntryComparison comparison, Text text) {
    for (Segment segment : text.segments()) {
      Optional<Finding> finding = Optional.empty();
      if (segment instanceof Segment.Literal literal) {
        finding =
            findInLiteral(comparison, text, literal.text(), '%', PRINTF)
                .or(() -> findInLiteral(comparison, text, literal.text(), '{', BRACES));
      } else if (segment instanceof Segment.Plural plural) {
        finding = plural.texts().stream().flatMap(it -> find(comparison, it).stream()).findFirst();
      }
      if (finding.isPresent()) {
        return finding;
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding> findInLiteral(
      EntryComparison comparison, Text text, String literal, char marker, Pattern pattern) {
    // If the base has the marker as text, the app may fill in such placeholders by itself.
    if (literal.indexOf(marker) < 0 || showsMarker(comparison.base().text(), marker)) {
      return Optional.empty();
    }
    Matcher found = pattern.matcher(literal);
    String source = text.source().text();
    // A translator who writes %% or '{ means the sign itself.
    if (!found.find()
        || source.contains(marker == '%' ? "%" + found.group() : "'{")
        || isReportedByReader(text)) {
      return Optional.empty();
    }
    int index = source.indexOf(found.group());
    return Optional.of(
        comparison.createFinding(
            FOREIGN,
            text.source().positionOfChar(index < 0 ? source.length() : index),
            found.group(),
            comparison.base().displayText()));
  }

  /** Android's reader reports the placeholders of its own syntax in a string without arguments. */
  private static boolean isReportedByReader(Text text) {
    return text.isPlain() && text.syntax().leavesPlaceholdersIn(text.source().text());
  }

  private static boolean showsMarker(Text text, char marker) {
    for (Segment segment : text.segments()) {
      if ((segment instanceof Segment.FixedText fixed && fixed.text().indexOf(marker) >= 0)
          || (segment instanceof Segment.Plural plural
              && plural.texts().stream().anyMatch(it -> showsMarker(it, marker)))) {
        return true;
      }
    }
    return false;
  }
}
