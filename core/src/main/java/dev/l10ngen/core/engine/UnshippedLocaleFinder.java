package dev.l10ngen.core.engine;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.ShippedLocales;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.model.StringTable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives the warnings about a locale that the project does not ship their common cause. */
public final class UnshippedLocaleFinder {
  private final TableSet tables;
  private final FileSnapshot snapshot;
  private final Map<Path, StringTable> tablesByFile = new HashMap<>();
  private final Map<String, ShippedLocales> localesByTable = new HashMap<>();
  private final Map<List<?>, Optional<ShippedLocales.Exclusion>> exclusions = new HashMap<>();

  private UnshippedLocaleFinder(TableSet tables, FileSnapshot snapshot) {
    this.tables = tables;
    this.snapshot = snapshot;
    for (StringTable table : tables.tables()) {
      table
          .baseAndTranslations()
          .forEach(it -> it.files().forEach(file -> tablesByFile.put(file, table)));
      table.missingFiles().forEach(it -> tablesByFile.put(it.expectedFile(), table));
    }
  }

  public static Report addCauses(Report report, TableSet tables, FileSnapshot snapshot) {
    UnshippedLocaleFinder finder = new UnshippedLocaleFinder(tables, snapshot);
    return report.withFindings(report.findings().stream().map(finder::addCause).toList());
  }

  private Finding addCause(Finding finding) {
    Position position = finding.position();
    Finding.LocaleTexts texts = finding.texts();
    StringTable table = position == null ? null : tablesByFile.get(position.path());
    // An error stays, because a build may read a file before it leaves the locale out.
    if (table == null
        || texts == null
        || finding.isError()
        || texts.locale().equals(table.base().locale())) {
      return finding;
    }
    boolean isMissingText =
        finding.rule() == Rule.MISSING_KEY || finding.rule() == Rule.MISSING_FILE;
    return exclusions
        .computeIfAbsent(
            List.of(table.name(), texts.locale()),
            unused -> localesOf(table).exclusionOf(texts.locale()))
        .filter(it -> isMissingText || !it.isPackaged())
        .map(it -> finding.withCause(it.finding()))
        .orElse(finding);
  }

  private ShippedLocales localesOf(StringTable table) {
    return localesByTable.computeIfAbsent(
        table.name(),
        unused -> {
          try {
            return tables.formatOf(table).shippedLocales(table, snapshot);
          } catch (InvalidInputException projectCannotBeListed) {
            return ShippedLocales.ALL;
          }
        });
  }
}
