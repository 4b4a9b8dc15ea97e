package dev.l10ngen.core.format.apple;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.format.TableSource;
import dev.l10ngen.core.format.apple.read.CatalogReader;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A table that is stored in a String Catalog ({@code .xcstrings}), one file for all locales. */
record CatalogTable(Path path) implements TableSource {
  private static final Problem NO_SUCH_LOCALE =
      new Problem(
          Rule.SETUP,
          "this catalog has no text in the base locale {0}",
          "Omit baseLocale to use the catalog's source language, {1}.");

  @Override
  public String name() {
    return Folders.stemOf(path);
  }

  @Override
  public List<Path> files() {
    return List.of(path);
  }

  @Override
  public Outcome<StringTable> read(TableRequest request) {
    List<Finding> findings = new ArrayList<>();
    try {
      StringTable table =
          request
              .snapshot()
              .loadIfAbsent(
                  List.of(CatalogReader.class, path, request.encoding()),
                  () -> CatalogReader.read(InputFile.read(path, request.encoding())))
              .collectFindingsInto(findings);
      Path folder = Folders.parentOf(path);
      Path rootFolder = LprojFolders.isLocaleFolder(folder) ? Folders.parentOf(folder) : folder;
      table =
          AppleTableClassifier.isReadByCode(name(), rootFolder, request.snapshot())
              ? table
              : table.asNotUsedByCode();
      Locale source = table.base().locale();
      Locale base = request.baseLocale().orElse(source);
      return new Outcome<>(base.equals(source) ? table : withBaseLocale(table, base), findings);
    } catch (InvalidInputException e) {
      findings.add(e.finding());
      Translation empty = new Translation(request.baseLocaleOrDefault(), files(), Map.of());
      return new Outcome<>(
          new StringTable(name(), StringTable.Layout.SINGLE_FILE, empty, List.of()), findings);
    }
  }

  /**
   * Returns the table with {@code locale} as its base. Keys that have no text in that locale keep
   * the text of the catalog's source language.
   */
  private static StringTable withBaseLocale(StringTable table, Locale locale)
      throws InvalidInputException {
    Translation source = table.base();
    Translation newBase =
        table.translations().stream()
            .filter(translation -> translation.locale().equals(locale))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        NO_SUCH_LOCALE.at(
                            Position.of(source.files().get(0)), locale, source.locale())));
    List<Translation> others =
        Stream.concat(Stream.of(source), table.translations().stream())
            .filter(translation -> !translation.locale().equals(locale))
            .sorted(Comparator.comparing(translation -> translation.locale().toLanguageTag()))
            .toList();
    Map<String, TableEntry> entries =
        TableMerger.mergeLayers(List.of(source.entriesByKey(), newBase.entriesByKey()));
    return table.withTranslations(new Translation(locale, newBase.files(), entries), others);
  }
}
