package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.SuggestionCache;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import java.util.Locale;
import java.util.stream.Stream;

/** A key that a translation has and the base locale lacks. */
record RedundantKeyCheck(ParseErrorIndex parseErrors) implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison survey) {
    Translation base = survey.table().base();
    // The keys of an interface file or of the system are defined there, whatever the base has.
    if (parseErrors.hasErrorsIn(base) || !survey.table().usedByCode()) {
      return Stream.of();
    }
    SuggestionCache hints = new SuggestionCache(base.entriesByKey().keySet());
    return survey.localeComparisons().stream()
        .flatMap(
            side ->
                side.extraEntries().stream()
                    .map(entry -> createFinding(entry, side.locale(), base, hints)));
  }

  private static Finding createFinding(
      TableEntry entry, Locale locale, Translation base, SuggestionCache hints) {
    return CheckProblems.REDUNDANT_KEY
        .at(entry.position(), entry.key(), base.locale(), hints.hintFor(entry.key()))
        .withKey(entry.key())
        .withTexts(new Finding.LocaleTexts(locale, "", entry.displayText()));
  }
}
