package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.model.TableEntry;
import java.util.stream.Stream;

/**
 * A translation that repeats the base text, or whose state in a catalog says that it is not done.
 */
final class UntranslatedCheck implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison survey) {
    return survey.localeComparisons().stream()
        .flatMap(side -> side.sharedEntries().stream().filter(each -> isUntranslated(each, side)))
        .map(UntranslatedCheck::createFinding);
  }

  static boolean isUntranslated(EntryComparison each, TableComparison.LocaleComparison side) {
    return !unfinishedState(each.entry()).isEmpty()
        || (!side.isBaseLanguageVariant() && each.isSameAsBase());
  }

  private static Finding createFinding(EntryComparison each) {
    String state = unfinishedState(each.entry());
    Problem problem =
        state.isEmpty() ? CheckProblems.SAME_AS_BASE : CheckProblems.UNFINISHED_TRANSLATION;
    return each.createFinding(
        problem, each.entry().text().source().position(), each.locale(), state);
  }

  private static String unfinishedState(TableEntry entry) {
    return entry.hasFlag(TableEntry.EntryFlag.NEW)
        ? "new"
        : entry.hasFlag(TableEntry.EntryFlag.NEEDS_REVIEW) ? "needs_review" : "";
  }
}
