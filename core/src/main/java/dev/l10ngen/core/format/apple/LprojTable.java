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
 * A table with files for each locale. In each list, a later file wins over an earlier one.
 *
 * @param rootFolder the folder that holds the {@code .lproj} folders
 * @param baseFiles empty if only translations have the table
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
  public TableSource filterBaseFiles(Predicate<Path> wanted) {
    List<Path> kept = baseFiles.stream().filter(wanted).toList();
    return kept.isEmpty()
        ? this
        : new LprojTable(name, rootFolder, baseLocale, kept, translationFiles, missingTranslations);
  }

  @Override
  public Outcome<StringTable> read(TableRequest request) {
    return TableMerger.read(this, request);
  }
}
