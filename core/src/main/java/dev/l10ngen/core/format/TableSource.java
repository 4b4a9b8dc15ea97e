package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.model.StringTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The files in which one string table is stored. Two sources are equal if they have the same files.
 */
public interface TableSource {
  String name();

  /** Returns all the table's files, starting with the one that represents the table in messages. */
  List<Path> files();

  /**
   * Returns this table with only the base files that match {@code filter}, or with all of them if
   * none matches.
   */
  default TableSource filterBaseFiles(Predicate<Path> filter) {
    return this;
  }

  /**
   * Returns one table for this and a later one of the same name, if their platform's build merges
   * such tables.
   */
  default Optional<TableSource> mergeWith(TableSource later) {
    return Optional.empty();
  }

  /** Reads the table. A file that cannot be read is reported, and counts as empty. */
  Outcome<StringTable> read(TableRequest request);
}
