package dev.l10ngen.core.engine;

import dev.l10ngen.core.accessors.NamingOptions;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.format.FoundTable;
import dev.l10ngen.core.format.TableFinder;
import dev.l10ngen.core.format.TableOrigin;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.model.StringTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds and reads the tables of one job. */
public final class TableSetReader {
  private TableSetReader() {}

  /**
   * Reads the requested tables. A file that cannot be read is a finding, and counts as empty.
   *
   * @param typeName the outermost generated type, such as {@code L10n}
   */
  public static Outcome<TableSet> read(
      FormatRegistry formats, TableRequest request, String typeName) throws InvalidInputException {
    List<Finding> findings = new ArrayList<>();
    List<StringTable> tables = new ArrayList<>();
    Map<String, TableOrigin> originsByTable = new HashMap<>();
    for (FoundTable found : TableFinder.find(formats, request).collectFindingsInto(findings)) {
      StringTable table = found.read(request).collectFindingsInto(findings);
      tables.add(table);
      originsByTable.put(table.name(), TableOrigin.of(found, request));
    }
    NamingOptions naming = NamingOptions.of(typeName, request.options());
    return new Outcome<>(new TableSet(tables, originsByTable, request.options(), naming), findings);
  }
}
