package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Hints;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import java.util.Locale;
import java.util.stream.Stream;

/** A key that a translation has and the base locale lacks. */
record RedundantKey(Damage damage) implements Check {
  @Override
  public Stream<Finding> run(Survey survey) {
    Translation base = survey.table().base();
    // The keys of an interface file or of the system are defined there, whatever the base has.
    if (damage.touches(base) || !survey.table().forCode()) {
      return Stream.of();
    }
    Hints hints = new Hints(base.byKey().keySet());
    return survey.sides().stream()
        .flatMap(
            side ->
                side.surplus().stream().map(entry -> redundant(entry, side.locale(), base, hints)));
  }

  private static Finding redundant(Entry entry, Locale locale, Translation base, Hints hints) {
    return CheckProblems.REDUNDANT
        .at(entry.position(), entry.key(), base.locale(), hints.of(entry.key()))
        .about(entry.key())
        .in(new Finding.Wording(locale, "", entry.wording()));
  }
}
