package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reports translations whose HTML tags or Markdown links are malformed, missing or added. */
final class MarkupCheck implements TableCheck {
  private static final String FIX = "Use the markup of \"{2}\".";
  private static final Problem BROKEN_MARKUP =
      new Problem(Rule.MARKUP, "\"{0}\" has broken markup: {1}", FIX);
  private static final Problem MISSING_MARKUP =
      new Problem(Rule.MARKUP, "\"{0}\" lacks {1}, which the base has", FIX);
  private static final Problem EXTRA_MARKUP =
      new Problem(
          Rule.ADDED_MARKUP,
          "\"{0}\" has {1}, which the base lacks",
          FIX + " If the app renders it, turn this rule off.");

  private static final Pattern ANY_TAG = Pattern.compile("</?[A-Za-z]\\w*+ ?/?>");

  private final Rule rule;

  /** Creates the check for one of its two rules. */
  MarkupCheck(Rule rule) {
    this.rule = rule;
  }

  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    return tableComparison.comparisons().stream()
        .filter(
            comparison ->
                !comparison.isBase()
                    && (mayHaveMarkup(comparison.base()) || mayHaveMarkup(comparison.entry())))
        .flatMap(comparison -> compare(comparison).stream())
        .filter(finding -> finding.rule() == rule);
  }

  private static boolean mayHaveMarkup(TableEntry entry) {
    String text = entry.displayText();
    return text.indexOf('<') >= 0 || text.indexOf(']') >= 0;
  }

  private static Optional<Finding> compare(EntryComparison comparison) {
    String base = comparison.base().displayText();
    Set<String> customTags = MarkupTags.findClosedTags(base);
    MarkupTags baseTags = MarkupTags.parse(base, customTags);
    Text text = comparison.entry().text();
    MarkupTags translationTags = MarkupTags.parse(text.displayText(), customTags);
    Position position = text.source().position();
    // Swing shows a text's tags as they are unless it starts with <html>.
    if (startsWithHtmlTag(base)
        && !startsWithHtmlTag(text.displayText())
        && ANY_TAG.matcher(text.displayText()).find()) {
      return Optional.of(
          comparison.createFinding(MISSING_MARKUP, position, "<html> at its start", base));
    }
    // A base text with unbalanced tags is a fragment of something larger, so it is not compared.
    if (!baseTags.error().isEmpty()
        || (baseTags.names().isEmpty() && translationTags.names().isEmpty())
        || comparison.isEmptyTranslation()) {
      return Optional.empty();
    }
    if (!translationTags.error().isEmpty()) {
      return Optional.of(
          comparison.createFinding(BROKEN_MARKUP, position, translationTags.error(), base));
    }
    if (TextQueries.sourceTexts(comparison.base().text()).stream()
        .allMatch(it -> MarkupTags.parse(it.text(), customTags).error().isEmpty())) {
      for (SourceText variant : TextQueries.sourceTexts(text)) {
        String error = MarkupTags.parse(variant.text(), customTags).error();
        if (!error.isEmpty()) {
          return Optional.of(
              comparison.createFinding(BROKEN_MARKUP, variant.position(), error, base));
        }
      }
    }
    return firstMissingTag(baseTags, translationTags)
        .map(name -> comparison.createFinding(MISSING_MARKUP, position, name, base))
        // If the base text has HTML, the app renders HTML, so added tags are harmless.
        .or(
            () ->
                firstMissingTag(translationTags, baseTags)
                    .filter(name -> isShownRaw(name, baseTags, base))
                    .map(name -> comparison.createFinding(EXTRA_MARKUP, position, name, base)));
  }

  /**
   * Returns whether users would see added markup literally, because the base text suggests that the
   * app does not render that kind of markup.
   */
  private static boolean isShownRaw(String name, MarkupTags baseTags, String base) {
    return name.equals(MarkupTags.LINK)
        ? !base.contains("**")
        : !base.contains("<") || baseTags.names().contains(MarkupTags.LINK);
  }

  private static Optional<String> firstMissingTag(MarkupTags expected, MarkupTags actual) {
    return expected.names().stream()
        .filter(name -> !actual.names().contains(name))
        .findFirst()
        .map(MarkupTags::displayName);
  }

  private static boolean startsWithHtmlTag(String text) {
    return text.regionMatches(true, 0, "<html>", 0, "<html>".length());
  }
}
