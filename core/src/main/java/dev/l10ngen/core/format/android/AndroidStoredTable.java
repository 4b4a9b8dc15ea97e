package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.format.TableSource;
import dev.l10ngen.core.model.StringTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The texts of a {@code values} folder, or of one file in it, with their translations.
 *
 * @param ownFiles the files of that folder whose keys the table has
 * @param defaultFiles all the files of that folder, to which its texts can refer
 * @param localizedFiles the files of each locale, in any of which a key can stand
 */
record AndroidStoredTable(
    String name,
    List<Path> ownFiles,
    List<Path> defaultFiles,
    Map<Locale, List<Path>> localizedFiles,
    List<Path> translatorNotesFiles)
    implements TableSource {

  @Override
  public List<Path> files() {
    return Stream.of(
            ownFiles,
            defaultFiles,
            localizedFiles.values().stream().flatMap(List::stream).toList(),
            translatorNotesFiles)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  @Override
  public Outcome<StringTable> read(TableRequest request) {
    return new AndroidTableReader(this, request).read();
  }
}
