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

/** Counts how much of a table each locale has. */
final class CoverageCalculator {
  private CoverageCalculator() {}

  /** With {@code strict}, a text that the rule {@code untranslated} finds does not count. */
  static List<TranslationCoverage> calculate(
      TableComparison survey, Set<Locale> locales, boolean strict) {
    StringTable table = survey.table();
    Map<Locale, Integer> gaps = new LinkedHashMap<>();
    gaps.put(table.base().locale(), 0);
    for (TableComparison.LocaleComparison side : survey.localeComparisons()) {
      int count = side.missingEntries().size();
      for (EntryComparison each : side.sharedEntries()) {
        boolean usable =
            each.areTextsKnown()
                && !each.isEmptyTranslation()
                && each.matchesSignature()
                && !each.entry().hasFlag(TableEntry.EntryFlag.NEW);
        count += usable && !(strict && UntranslatedCheck.isUntranslated(each, side)) ? 0 : 1;
      }
      gaps.put(side.locale(), count);
    }
    for (Locale locale : MissingFileCheck.findMissingLocales(table, locales)) {
      List<Translation> parents = TableComparison.parentTranslations(table, locale);
      gaps.put(
          locale,
          (int)
              survey.translatableEntries().stream()
                  .filter(it -> !TableComparison.anyHasKey(parents, it.key()))
                  .count());
    }
    int total = survey.translatableEntries().size();
    Path file = table.base().files().get(0);
    return gaps.entrySet().stream()
        .map(
            each ->
                new TranslationCoverage(
                    table.name(), file, each.getKey(), total - each.getValue(), total))
        .toList();
  }
}
