package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.model.StringTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A table that has been located but not read yet: its files, their format, and its name in the
 * class.
 */
public record FoundTable(LocalizationFormat format, TableSource source, String name) {
  FoundTable(LocalizationFormat format, TableSource source) {
    this(format, source, source.name());
  }

  /** Returns the file that represents the table in messages. */
  Path primaryFile() {
    return source.files().get(0);
  }

  public Outcome<StringTable> read(TableRequest request) {
    List<Finding> findings = new ArrayList<>();
    StringTable table = source.read(request).collectFindingsInto(findings);
    table = name.equals(source.name()) ? table : table.withName(name);
    return new Outcome<>(
        KeyNormalizer.alignWithBase(table).collectFindingsInto(findings), findings);
  }
}
