package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.SuggestionCache;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import java.util.Locale;
import java.util.stream.Stream;

/** Reports keys that a translation has and the base locale does not. */
record RedundantKeyCheck(ParseErrorIndex parseErrors) implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    Translation base = tableComparison.table().base();
    // An interface file or the system defines its own keys, so the base need not list them.
    if (parseErrors.hasErrorsIn(base) || !tableComparison.table().usedByCode()) {
      return Stream.of();
    }
    SuggestionCache suggestions = new SuggestionCache(base.entriesByKey().keySet());
    return tableComparison.localeComparisons().stream()
        .flatMap(
            localeComparison ->
                localeComparison.extraEntries().stream()
                    .map(
                        entry ->
                            createFinding(entry, localeComparison.locale(), base, suggestions)));
  }

  private static Finding createFinding(
      TableEntry entry, Locale locale, Translation base, SuggestionCache suggestions) {
    return CheckProblems.REDUNDANT_KEY
        .at(entry.position(), entry.key(), base.locale(), suggestions.hintFor(entry.key()))
        .withKey(entry.key())
        .withTexts(new Finding.LocaleTexts(locale, "", entry.displayText()));
  }
}
