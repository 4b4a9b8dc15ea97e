package dev.l10ngen.processor.kinds.strings.android;

import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.kinds.strings.formats.StoredTable;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import dev.l10ngen.processor.kinds.strings.model.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The texts of a {@code values} folder, or of one file in it, with their translations.
 *
 * @param own the files of that folder whose keys the table has
 * @param usual all the files of that folder, to which its texts can refer
 * @param localized the files of each locale, in any of which a key can stand
 */
record ResourceTable(
    String name,
    List<Path> own,
    List<Path> usual,
    Map<Locale, List<Path>> localized,
    List<Path> notes)
    implements StoredTable {

  @Override
  public List<Path> files() {
    return Stream.of(own, usual, localized.values().stream().flatMap(List::stream).toList(), notes)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  @Override
  public Outcome<Table> read(TableRequest request) {
    return new TableReader(this, request).read();
  }
}
