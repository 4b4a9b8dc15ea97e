package dev.l10ngen.processor.kinds.strings.apple;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.kinds.strings.apple.read.CatalogReader;
import dev.l10ngen.processor.kinds.strings.formats.StoredTable;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A table with one file for all locales. */
record CatalogTable(Path path) implements StoredTable {
  private static final Problem NO_SUCH_LOCALE =
      new Problem(
          Rule.SETUP,
          "this catalog has no text in the base locale {0}",
          "Leave baseLocale out to use the catalog's source language, {1}.");

  @Override
  public String name() {
    return Folders.stemOf(path);
  }

  @Override
  public List<Path> files() {
    return List.of(path);
  }

  @Override
  public Outcome<Table> read(TableRequest request) {
    List<Finding> findings = new ArrayList<>();
    try {
      Table table =
          request
              .snapshot()
              .once(
                  List.of(CatalogReader.class, path, request.encoding()),
                  () -> CatalogReader.read(InputFile.read(path, request.encoding())))
              .collect(findings);
      Path folder = Folders.parentOf(path);
      Path home = LocaleFolders.isLocaleFolder(folder) ? Folders.parentOf(folder) : folder;
      table = Owners.isForCode(name(), home, request.snapshot()) ? table : table.notForCode();
      Locale source = table.base().locale();
      Locale base = request.baseLocale().orElse(source);
      return new Outcome<>(base.equals(source) ? table : rebased(table, base), findings);
    } catch (Refusal refusal) {
      findings.add(refusal.finding());
      Translation empty = new Translation(request.usualBase(), files(), Map.of());
      return new Outcome<>(new Table(name(), Table.Layout.ONE_FILE, empty, List.of()), findings);
    }
  }

  /** Another locale as the base, with the source language beneath it. */
  private static Table rebased(Table table, Locale locale) throws Refusal {
    Translation source = table.base();
    Translation wanted =
        table.translations().stream()
            .filter(translation -> translation.locale().equals(locale))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        NO_SUCH_LOCALE.at(
                            Position.of(source.files().get(0)), locale, source.locale())));
    List<Translation> others =
        Stream.concat(Stream.of(source), table.translations().stream())
            .filter(translation -> !translation.locale().equals(locale))
            .sorted(Comparator.comparing(translation -> translation.locale().toLanguageTag()))
            .toList();
    Map<String, Entry> entries = TableMerger.layered(List.of(source.byKey(), wanted.byKey()));
    return table.with(new Translation(locale, wanted.files(), entries), others);
  }
}
