package dev.l10ngen.processor.kinds.strings;

import dev.l10ngen.processor.kinds.strings.accessors.NameOptions;
import dev.l10ngen.processor.kinds.strings.formats.Format;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Table;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The tables of one request, with how their keys are named. */
public final class TableSet {
  private final List<Table> tables;
  private final List<Table> asRead;
  private final Map<String, Format> formatsByTable;
  private final NameOptions names;
  private @Nullable List<Key> keys;

  TableSet(List<Table> tables, Map<String, Format> formatsByTable, NameOptions names) {
    this(tables, tables, formatsByTable, names);
  }

  private TableSet(
      List<Table> tables,
      List<Table> asRead,
      Map<String, Format> formatsByTable,
      NameOptions names) {
    this.tables = List.copyOf(tables);
    this.asRead = asRead;
    this.formatsByTable = formatsByTable;
    this.names = names;
  }

  public List<Table> tables() {
    return tables;
  }

  /** With the faulty entries, which the app's bundle has all the same. */
  List<Table> asRead() {
    return asRead;
  }

  public NameOptions names() {
    return names;
  }

  public List<Key> keys() {
    if (keys == null) {
      keys = Key.of(tables);
    }
    return keys;
  }

  boolean servesSwift() {
    return formatsByTable.isEmpty()
        || formatsByTable.values().stream().anyMatch(Format::servesSwift);
  }

  Format formatOf(Table table) {
    return Objects.requireNonNull(formatsByTable.get(table.name()));
  }

  TableSet map(UnaryOperator<Table> change) {
    return new TableSet(tables.stream().map(change).toList(), asRead, formatsByTable, names);
  }
}
