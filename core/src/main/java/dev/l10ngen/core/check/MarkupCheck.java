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
import java.util.stream.Stream;

/** A translation whose tags or links are broken, lost or added. */
final class MarkupCheck implements TableCheck {
  private static final String FIX = "Use the markup of \"{2}\".";
  private static final Problem BROKEN_MARKUP =
      new Problem(Rule.MARKUP, "\"{0}\" has broken markup: {1}", FIX);
  private static final Problem MISSING_MARKUP =
      new Problem(Rule.MARKUP, "\"{0}\" lacks {1}, which the base has", FIX);
  private static final Problem EXTRA_MARKUP =
      new Problem(Rule.MARKUP, "\"{0}\" has {1}, which the base lacks", FIX);

  @Override
  public Stream<Finding> run(TableComparison survey) {
    return survey.comparisons().stream()
        .filter(
            each -> !each.isBase() && (mayHaveMarkup(each.base()) || mayHaveMarkup(each.entry())))
        .flatMap(each -> compare(each).stream());
  }

  private static boolean mayHaveMarkup(TableEntry entry) {
    String wording = entry.displayText();
    return wording.indexOf('<') >= 0 || wording.indexOf(']') >= 0;
  }

  private static Optional<Finding> compare(EntryComparison each) {
    String base = each.base().displayText();
    Set<String> custom = MarkupTags.findClosedTags(base);
    MarkupTags wanted = MarkupTags.parse(base, custom);
    Text text = each.entry().text();
    MarkupTags found = MarkupTags.parse(text.displayText(), custom);
    Position position = text.source().position();
    // A base that is itself unbalanced is a piece of something larger.
    if (!wanted.error().isEmpty()
        || (wanted.names().isEmpty() && found.names().isEmpty())
        || each.isEmptyTranslation()) {
      return Optional.empty();
    }
    if (!found.error().isEmpty()) {
      return Optional.of(each.createFinding(BROKEN_MARKUP, position, found.error(), base));
    }
    if (TextQueries.sourceTexts(each.base().text()).stream()
        .allMatch(it -> MarkupTags.parse(it.text(), custom).error().isEmpty())) {
      for (SourceText variant : TextQueries.sourceTexts(text)) {
        String flaw = MarkupTags.parse(variant.text(), custom).error();
        if (!flaw.isEmpty()) {
          return Optional.of(each.createFinding(BROKEN_MARKUP, variant.position(), flaw, base));
        }
      }
    }
    return firstMissingTag(wanted, found)
        .map(name -> each.createFinding(MISSING_MARKUP, position, name, base))
        // Where the base has HTML, its reader shows more of that as well.
        .or(
            () ->
                firstMissingTag(found, wanted)
                    .filter(name -> isShownRaw(name, wanted, base))
                    .map(name -> each.createFinding(EXTRA_MARKUP, position, name, base)));
  }

  private static boolean isShownRaw(String name, MarkupTags wanted, String base) {
    return name.equals(MarkupTags.LINK)
        ? !base.contains("**")
        : !base.contains("<") || wanted.names().contains(MarkupTags.LINK);
  }

  private static Optional<String> firstMissingTag(MarkupTags some, MarkupTags others) {
    return some.names().stream()
        .filter(name -> !others.names().contains(name))
        .findFirst()
        .map(MarkupTags::displayName);
  }
}
