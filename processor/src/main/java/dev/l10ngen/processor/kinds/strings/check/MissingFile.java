package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.kinds.strings.model.Table;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A locale that has none of a table, and inherits none.
 *
 * @param locales those of all the tables, since a catalog has no folder to tell what it lacks
 */
record MissingFile(Set<Locale> locales, Damage damage) implements Check {
  private static final Pattern NOT_TO_TRANSLATE =
      Pattern.compile("(?i).*(un|non|not)[-_ ]?(translat|locali[sz]).*");

  @Override
  public Stream<Finding> run(Survey survey) {
    Table table = survey.table();
    if (survey.expected().isEmpty()
        || (table.translations().isEmpty() && NOT_TO_TRANSLATE.matcher(table.name()).matches())
        || (survey.table().isOneFile() && damage.touches(table.base()))) {
      return Stream.of();
    }
    Position catalog = Position.of(table.base().files().get(0));
    Map<Locale, Position> places = new LinkedHashMap<>();
    table.absent().forEach(each -> places.put(each.locale(), Position.of(each.expectedFile())));
    if (survey.table().isOneFile()) {
      localesWithout(table, locales).forEach(locale -> places.put(locale, catalog));
    }
    Problem problem =
        survey.table().isOneFile()
            ? CheckProblems.MISSING_FROM_CATALOG
            : CheckProblems.MISSING_FILE;
    return places.entrySet().stream()
        .filter(each -> Survey.parents(table, each.getKey()).isEmpty())
        .map(
            each ->
                problem
                    .at(each.getValue(), table.name(), each.getKey(), table.base().locale())
                    .in(new Finding.Wording(each.getKey(), "", "")));
  }

  /** The locales of the run, and of the table's folders, in which the table has no text. */
  static Set<Locale> localesWithout(Table table, Set<Locale> locales) {
    Set<Locale> without = new LinkedHashSet<>(locales);
    table.absent().forEach(each -> without.add(each.locale()));
    without.remove(table.base().locale());
    table.translations().forEach(each -> without.remove(each.locale()));
    return without;
  }
}
