package dev.l10ngen.processor.kinds.strings.apple;

import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.kinds.strings.formats.StoredTable;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import dev.l10ngen.processor.kinds.strings.model.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A table with files for each locale. In each list, a later file wins over an earlier one.
 *
 * @param home the folder that holds the {@code .lproj} folders
 * @param base empty if only translations have the table
 */
record FolderTable(
    String name,
    Path home,
    Locale baseLocale,
    List<Path> base,
    Map<Locale, List<Path>> translations,
    List<Table.Absent> absent)
    implements StoredTable {

  @Override
  public List<Path> files() {
    List<Path> files = new ArrayList<>(base);
    translations.values().forEach(files::addAll);
    return files;
  }

  @Override
  public StoredTable keeping(Predicate<Path> wanted) {
    List<Path> kept = base.stream().filter(wanted).toList();
    return kept.isEmpty()
        ? this
        : new FolderTable(name, home, baseLocale, kept, translations, absent);
  }

  @Override
  public Outcome<Table> read(TableRequest request) {
    return TableMerger.read(this, request);
  }
}
