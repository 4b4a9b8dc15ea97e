package dev.l10ngen.processor.migrate.java;

import dev.l10ngen.core.accessors.AccessorNamer;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.engine.TableSet;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.core.settings.AccessorOptions;
import dev.l10ngen.processor.emit.java.TargetClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The accessors of the generated class, by the bundles and keys that they stand for. */
public final class JavaAccessors {
  private final TargetClass javaClass;
  private final AccessorOptions options;
  private final Map<String, List<Target>> targetsByKey = new HashMap<>();
  private final List<StringTable> tables;

  /**
   * One accessor.
   *
   * @param path its name below the class, such as {@code .Order.paid}
   */
  record Target(StringTable table, IndexedKey key, String path) {
    /** Returns the key's entries in all locales, without the invalid ones. */
    List<TableEntry> entries() {
      return Stream.concat(
              table.baseAndTranslations().stream(), table.inheritance().rootTranslation().stream())
          .flatMap(it -> it.entry(key.name()).stream())
          .toList();
    }
  }

  private JavaAccessors(TargetClass javaClass, AccessorOptions options, List<StringTable> tables) {
    this.javaClass = javaClass;
    this.options = options;
    this.tables = tables;
  }

  /** Names the keys as the generated class does. The tables must not have invalid entries. */
  public static Outcome<JavaAccessors> of(
      TableSet tableSet, TargetClass javaClass, AccessorOptions options) {
    return AccessorNamer.assignNames(
            tableSet.tables(), tableSet.keys(), tableSet.naming(), TargetLanguage.JAVA)
        .map(
            groups -> {
              JavaAccessors accessors = new JavaAccessors(javaClass, options, tableSet.tables());
              for (int i = 0; i < groups.size(); i++) {
                StringTable table = tableSet.tables().get(i);
                groups
                    .get(i)
                    .valuesByPath(groups.size() == 1 ? "" : "." + groups.get(i).name())
                    .forEach(
                        (path, accessor) ->
                            accessors
                                .targetsByKey
                                .computeIfAbsent(accessor.key().name(), it -> new ArrayList<>(1))
                                .add(new Target(table, accessor.key(), path)));
              }
              return accessors;
            });
  }

  TargetClass javaClass() {
    return javaClass;
  }

  AccessorOptions options() {
    return options;
  }

  boolean hasBundle(String baseName) {
    return baseName.isEmpty() || tables.stream().anyMatch(it -> it.hasBaseName(baseName));
  }

  boolean hasKey(String key) {
    return targetsByKey.containsKey(key);
  }

  /**
   * Returns the accessors that a lookup could mean. With an empty base name, it can read any table.
   */
  List<Target> find(String baseName, String key) {
    return targetsByKey.getOrDefault(key, List.of()).stream()
        .filter(
            it ->
                it.table().bundle().isPresent()
                    && (baseName.isEmpty() || it.table().hasBaseName(baseName)))
        .toList();
  }
}
