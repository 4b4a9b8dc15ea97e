package dev.l10ngen.core.format.apple;

import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.format.TableSource;
import dev.l10ngen.core.model.StringTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A table that is stored as {@code .strings} and {@code .stringsdict} files in {@code .lproj}
 * folders. In each list of files, a later file overrides an earlier one.
 *
 * @param rootFolder the folder that contains the {@code .lproj} folders
 * @param baseFiles the base locale's files, or an empty list if only translations have the table
 */
record LprojTable(
    String name,
    Path rootFolder,
    Locale baseLocale,
    List<Path> baseFiles,
    Map<Locale, List<Path>> translationFiles,
    List<StringTable.MissingLocaleFile> missingTranslations)
    implements TableSource {

  @Override
  public List<Path> files() {
    List<Path> files = new ArrayList<>(baseFiles);
    translationFiles.values().forEach(files::addAll);
    return files;
  }

  @Override
  public TableSource filterBaseFiles(Predicate<Path> filter) {
    List<Path> kept = baseFiles.stream().filter(filter).toList();
    return kept.isEmpty()
        ? this
        : new LprojTable(name, rootFolder, baseLocale, kept, translationFiles, missingTranslations);
  }

  @Override
  public Outcome<StringTable> read(TableRequest request) {
    return TableMerger.read(this, request);
  }
}
