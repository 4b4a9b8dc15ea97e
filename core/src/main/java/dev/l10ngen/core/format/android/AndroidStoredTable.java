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
 * The Android resource files that a table is read from: a whole {@code values} folder or one file
 * in it, and their translations.
 *
 * @param ownFiles the files in {@code values} whose keys belong to this table
 * @param defaultFiles all files in {@code values}, because a text can refer to a string in any of
 *     them
 * @param localizedFiles all files of each locale, because a key can be translated in any of them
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
