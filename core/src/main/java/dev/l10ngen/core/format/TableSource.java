package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.model.StringTable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** Where one table is stored. Two are equal when they have the same files. */
public interface TableSource {
  String name();

  /** All of its files, starting with the one that stands for the table in messages. */
  List<Path> files();

  /** The same table with only the base files that pass, unless none does. */
  default TableSource filterBaseFiles(Predicate<Path> wanted) {
    return this;
  }

  /** A file that cannot be read is reported, and counts as empty. */
  Outcome<StringTable> read(TableRequest request);
}
