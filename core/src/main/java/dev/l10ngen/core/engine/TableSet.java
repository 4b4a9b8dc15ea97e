package dev.l10ngen.core.engine;

import dev.l10ngen.core.accessors.EnumAccessorBuilder;
import dev.l10ngen.core.accessors.JavaClassFinder;
import dev.l10ngen.core.accessors.NamingOptions;
import dev.l10ngen.core.format.LocalizationFormat;
import dev.l10ngen.core.format.TableOrigin;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.settings.TextOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The string tables of one job, with their file formats and the options for naming their keys. */
public final class TableSet {
  private final List<StringTable> tables;
  private final List<StringTable> asRead;
  private final Map<String, TableOrigin> originsByTable;
  private final TextOptions options;
  private final NamingOptions naming;
  private @Nullable List<IndexedKey> keys;

  TableSet(
      List<StringTable> tables,
      Map<String, TableOrigin> originsByTable,
      TextOptions options,
      NamingOptions naming) {
    this(tables, tables, originsByTable, options, naming);
  }

  private TableSet(
      List<StringTable> tables,
      List<StringTable> asRead,
      Map<String, TableOrigin> originsByTable,
      TextOptions options,
      NamingOptions naming) {
    this.options = options;
    this.tables = List.copyOf(tables);
    this.asRead = asRead;
    this.originsByTable = originsByTable;
    this.naming = naming;
  }

  public List<StringTable> tables() {
    return tables;
  }

  /**
   * Returns the tables as they were read, including the invalid entries, which the app's bundle
   * still contains.
   */
  public List<StringTable> asRead() {
    return asRead;
  }

  TextOptions options() {
    return options;
  }

  /** Returns the builder of the accessors that the option {@code enums} asks for. */
  public EnumAccessorBuilder enums(JavaClassFinder classes) {
    return new EnumAccessorBuilder(
        tables,
        options.accessors().enums().isEmpty() ? List.of() : keys(),
        options,
        classes,
        (table, key, text) -> formatOf(table).describeEntry(table, key, text));
  }

  public NamingOptions naming() {
    return naming;
  }

  /** Returns the files that the tables were read from. */
  public Set<Path> files() {
    return tables.stream()
        .flatMap(table -> table.baseAndTranslations().stream())
        .flatMap(translation -> translation.files().stream())
        .collect(Collectors.toSet());
  }

  public List<IndexedKey> keys() {
    if (keys == null) {
      keys = IndexedKey.allOf(tables);
    }
    return keys;
  }

  public boolean isReadByApplePlatforms() {
    return originsByTable.isEmpty()
        || originsByTable.values().stream().anyMatch(it -> it.format().isReadByApplePlatforms());
  }

  LocalizationFormat formatOf(StringTable table) {
    return originOf(table).format();
  }

  public TableOrigin originOf(StringTable table) {
    return Objects.requireNonNull(originsByTable.get(table.name()));
  }

  public TableSet map(UnaryOperator<StringTable> transform) {
    return new TableSet(
        tables.stream().map(transform).toList(), asRead, originsByTable, options, naming);
  }
}
