package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.model.TableEntry;
import java.util.stream.Stream;

/**
 * Reports translations that are identical to the base text, or that a catalog marks as new or in
 * need of review.
 */
final class UntranslatedCheck implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    return tableComparison.localeComparisons().stream()
        .flatMap(
            localeComparison ->
                localeComparison.sharedEntries().stream()
                    .filter(comparison -> isUntranslated(comparison, localeComparison)))
        .map(UntranslatedCheck::createFinding);
  }

  static boolean isUntranslated(
      EntryComparison comparison, TableComparison.LocaleComparison localeComparison) {
    return !unfinishedState(comparison.entry()).isEmpty()
        || (!localeComparison.isBaseLanguageVariant() && comparison.isSameAsBase());
  }

  private static Finding createFinding(EntryComparison comparison) {
    String state = unfinishedState(comparison.entry());
    Problem problem =
        state.isEmpty() ? CheckProblems.SAME_AS_BASE : CheckProblems.UNFINISHED_TRANSLATION;
    return comparison.createFinding(
        problem, comparison.entry().text().source().position(), comparison.locale(), state);
  }

  private static String unfinishedState(TableEntry entry) {
    return entry.hasFlag(TableEntry.EntryFlag.NEW)
        ? "new"
        : entry.hasFlag(TableEntry.EntryFlag.NEEDS_REVIEW) ? "needs_review" : "";
  }
}
