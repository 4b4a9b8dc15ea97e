package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.TranslationCoverage;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Counts how many of a table's translatable keys each locale has translated. */
final class CoverageCalculator {
  private CoverageCalculator() {}

  /**
   * Returns the coverage of the table in each locale.
   *
   * @param strict whether a text that violates the rule {@code untranslated} counts as missing
   */
  static List<TranslationCoverage> calculate(
      TableComparison tableComparison, Set<Locale> locales, boolean strict) {
    StringTable table = tableComparison.table();
    Map<Locale, Integer> missingCounts = new LinkedHashMap<>();
    missingCounts.put(table.base().locale(), 0);
    for (TableComparison.LocaleComparison localeComparison : tableComparison.localeComparisons()) {
      int missingCount = localeComparison.missingEntries().size();
      for (EntryComparison comparison : localeComparison.sharedEntries()) {
        boolean usable =
            comparison.areTextsKnown()
                && !comparison.isEmptyTranslation()
                && comparison.matchesSignature()
                && !ArrayLengthCheck.hasOtherLength(comparison.base(), comparison.entry())
                && !comparison.entry().hasFlag(TableEntry.EntryFlag.NEW);
        missingCount +=
            usable && !(strict && UntranslatedCheck.isUntranslated(comparison, localeComparison))
                ? 0
                : 1;
      }
      missingCounts.put(localeComparison.locale(), missingCount);
    }
    for (Locale locale : MissingFileCheck.findMissingLocales(table, locales)) {
      List<Translation> parents = TableComparison.parentTranslations(table, locale);
      missingCounts.put(
          locale,
          (int)
              tableComparison.translatableEntries().stream()
                  .filter(it -> !TableComparison.anyHasKey(parents, it.key()))
                  .count());
    }
    int total = tableComparison.translatableEntries().size();
    Path file = table.base().files().get(0);
    return missingCounts.entrySet().stream()
        .map(
            missing ->
                new TranslationCoverage(
                    table.name(), file, missing.getKey(), total - missing.getValue(), total))
        .toList();
  }
}
