package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import java.util.stream.Stream;

/** A translation that shows nothing, where the base text shows something. */
final class EmptyTranslationCheck implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison survey) {
    return survey.localeComparisons().stream()
        .flatMap(side -> side.sharedEntries().stream())
        .filter(EntryComparison::isEmptyTranslation)
        .map(
            each ->
                each.createFinding(
                    CheckProblems.EMPTY_TRANSLATION,
                    each.entry().text().source().position(),
                    each.locale(),
                    each.base().displayText()));
  }
}
