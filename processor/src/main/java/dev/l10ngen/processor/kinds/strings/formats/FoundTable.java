package dev.l10ngen.processor.kinds.strings.formats;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import java.util.ArrayList;
import java.util.List;

/** A table's files, and the format that knows them. */
public record FoundTable(Format format, StoredTable stored) {
  public Outcome<Table> read(TableRequest request) {
    List<Finding> findings = new ArrayList<>();
    Table table = stored.read(request).collect(findings);
    if (!table.isOneFile()) {
      for (Translation each : table.translations()) {
        each.entries().stream().limit(1).forEach(it -> it.position().file().setAside());
      }
    }
    return new Outcome<>(KeySpellings.align(table).collect(findings), findings);
  }
}
