package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.model.StringTable;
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
record MissingFileCheck(Set<Locale> locales, ParseErrorIndex parseErrors) implements TableCheck {
  private static final Pattern UNTRANSLATABLE_TABLE_NAME =
      Pattern.compile("(?i).*(un|non|not)[-_ ]?(translat|locali[sz]).*");

  @Override
  public Stream<Finding> run(TableComparison survey) {
    StringTable table = survey.table();
    if (survey.translatableEntries().isEmpty()
        || (table.translations().isEmpty()
            && UNTRANSLATABLE_TABLE_NAME.matcher(table.name()).matches())
        || (survey.table().isSingleFile() && parseErrors.hasErrorsIn(table.base()))) {
      return Stream.of();
    }
    Position catalog = Position.of(table.base().files().get(0));
    Map<Locale, Position> places = new LinkedHashMap<>();
    table
        .missingFiles()
        .forEach(each -> places.put(each.locale(), Position.of(each.expectedFile())));
    if (survey.table().isSingleFile()) {
      findMissingLocales(table, locales).forEach(locale -> places.put(locale, catalog));
    }
    Problem problem =
        survey.table().isSingleFile()
            ? CheckProblems.MISSING_FROM_CATALOG
            : CheckProblems.MISSING_FILE;
    return places.entrySet().stream()
        .filter(each -> TableComparison.parentTranslations(table, each.getKey()).isEmpty())
        .map(
            each ->
                problem
                    .at(each.getValue(), table.name(), each.getKey(), table.base().locale())
                    .withTexts(new Finding.LocaleTexts(each.getKey(), "", "")));
  }

  /** The locales of the run, and of the table's folders, in which the table has no text. */
  static Set<Locale> findMissingLocales(StringTable table, Set<Locale> locales) {
    Set<Locale> without = new LinkedHashSet<>(locales);
    table.missingFiles().forEach(each -> without.add(each.locale()));
    without.remove(table.base().locale());
    table.translations().forEach(each -> without.remove(each.locale()));
    return without;
  }
}
