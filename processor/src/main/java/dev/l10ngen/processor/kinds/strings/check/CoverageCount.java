package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import dev.l10ngen.processor.report.Coverage;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Counts how much of a table each locale has. */
final class CoverageCount {
  private CoverageCount() {}

  /** With {@code strict}, a text that the rule {@code untranslated} finds does not count. */
  static List<Coverage> of(Survey survey, Set<Locale> locales, boolean strict) {
    Table table = survey.table();
    Map<Locale, Integer> gaps = new LinkedHashMap<>();
    gaps.put(table.base().locale(), 0);
    for (Survey.Side side : survey.sides()) {
      int count = side.lacking().size();
      for (Comparison each : side.shared()) {
        boolean usable =
            each.isKnown() && !each.isEmptied() && each.fits() && !each.entry().is(Entry.Mark.NEW);
        count += usable && !(strict && Untranslated.finds(each, side)) ? 0 : 1;
      }
      gaps.put(side.locale(), count);
    }
    for (Locale locale : MissingFile.localesWithout(table, locales)) {
      List<Translation> parents = Survey.parents(table, locale);
      gaps.put(
          locale,
          (int) survey.expected().stream().filter(it -> !Survey.anyHas(parents, it.key())).count());
    }
    int total = survey.expected().size();
    Path file = table.base().files().get(0);
    return gaps.entrySet().stream()
        .map(
            each -> new Coverage(table.name(), file, each.getKey(), total - each.getValue(), total))
        .toList();
  }
}
