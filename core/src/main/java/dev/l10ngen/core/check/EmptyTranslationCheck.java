package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import java.util.stream.Stream;

/** Reports translations that are blank although the base text is not. */
final class EmptyTranslationCheck implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    return tableComparison.localeComparisons().stream()
        .flatMap(localeComparison -> localeComparison.sharedEntries().stream())
        .filter(EntryComparison::isEmptyTranslation)
        .map(
            comparison ->
                comparison.createFinding(
                    CheckProblems.EMPTY_TRANSLATION,
                    comparison.entry().text().source().position(),
                    comparison.locale(),
                    comparison.base().displayText()));
  }
}
