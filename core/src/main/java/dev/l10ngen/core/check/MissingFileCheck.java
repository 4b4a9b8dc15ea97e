package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.model.StringTable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reports locales that have no texts for a table, and inherit none.
 *
 * @param locales the locales of all tables, because a catalog has no locale folders that show which
 *     locales it lacks
 */
record MissingFileCheck(Set<Locale> locales, ParseErrorIndex parseErrors) implements TableCheck {

  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    StringTable table = tableComparison.table();
    if (tableComparison.translatableEntries().isEmpty()
        || (table.translations().isEmpty() && UntranslatedFiles.isUntranslatableName(table.name()))
        || (tableComparison.table().isSingleFile() && parseErrors.hasErrorsIn(table.base()))) {
      return Stream.of();
    }
    Position catalog = Position.of(table.base().files().get(0));
    Map<Locale, Position> positionsByLocale = new LinkedHashMap<>();
    table
        .missingFiles()
        .forEach(file -> positionsByLocale.put(file.locale(), Position.of(file.expectedFile())));
    if (tableComparison.table().isSingleFile()) {
      findMissingLocales(table, locales).forEach(locale -> positionsByLocale.put(locale, catalog));
    }
    Problem problem =
        tableComparison.table().isSingleFile()
            ? CheckProblems.MISSING_FROM_CATALOG
            : CheckProblems.MISSING_FILE;
    List<Finding> findings =
        positionsByLocale.entrySet().stream()
            .filter(
                missing -> TableComparison.parentTranslations(table, missing.getKey()).isEmpty())
            .map(
                missing ->
                    problem
                        .at(
                            missing.getValue(),
                            table.name(),
                            missing.getKey(),
                            table.base().locale())
                        .withTexts(new Finding.LocaleTexts(missing.getKey(), "", "")))
            .toList();
    if (findings.size() < 2 || !table.translations().isEmpty()) {
      return findings.stream();
    }
    Finding cause = UntranslatedFiles.tableFinding(table);
    return findings.stream().map(it -> it.withCause(cause));
  }

  /**
   * Returns the locales in which the table has no text, among {@code locales} and the locales of
   * the table's folders.
   */
  static Set<Locale> findMissingLocales(StringTable table, Set<Locale> locales) {
    Set<Locale> missingLocales = new LinkedHashSet<>(locales);
    table.missingFiles().forEach(it -> missingLocales.add(it.locale()));
    missingLocales.remove(table.base().locale());
    table.translations().forEach(it -> missingLocales.remove(it.locale()));
    return missingLocales;
  }
}
