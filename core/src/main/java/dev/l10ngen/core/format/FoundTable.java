package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.model.StringTable;
import java.util.ArrayList;
import java.util.List;

/** A table that has been located but not read yet: its files and their format. */
public record FoundTable(LocalizationFormat format, TableSource source) {
  public Outcome<StringTable> read(TableRequest request) {
    List<Finding> findings = new ArrayList<>();
    StringTable table = source.read(request).collectFindingsInto(findings);
    return new Outcome<>(
        KeyNormalizer.alignWithBase(table).collectFindingsInto(findings), findings);
  }
}
