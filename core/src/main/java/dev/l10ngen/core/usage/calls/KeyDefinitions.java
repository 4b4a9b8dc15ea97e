package dev.l10ngen.core.usage.calls;

import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The keys of a project's tables of one format, as a lookup finds them. */
final class KeyDefinitions {
  private final List<StringTable> tables;
  private final NavigableMap<String, List<StringTable>> tablesByKey = new TreeMap<>();
  private final Map<String, List<StringTable>> tablesByBaseName = new HashMap<>();

  private final CallRecognizer recognizer;

  KeyDefinitions(List<StringTable> tables, CallRecognizer recognizer) {
    this.recognizer = recognizer;
    this.tables = tables;
    for (StringTable table : tables) {
      Set<String> keys = new HashSet<>();
      table.baseAndTranslations().forEach(it -> keys.addAll(it.entriesByKey().keySet()));
      keys.forEach(key -> tablesByKey.computeIfAbsent(key, it -> new ArrayList<>(1)).add(table));
    }
  }

  Set<String> keys() {
    return tablesByKey.keySet();
  }

  boolean hasKeysBelow(String prefix) {
    String next = tablesByKey.ceilingKey(prefix + ".");
    return next != null && next.startsWith(prefix + ".");
  }

  /**
   * Returns the tables that a lookup may read. There are none if it names a bundle that is not the
   * project's.
   */
  List<StringTable> tablesReadBy(Lookup lookup) {
    String baseName = lookup.call().callee().bundle();
    return baseName.isEmpty()
        ? tables
        : tablesByBaseName.computeIfAbsent(
            baseName, name -> tables.stream().filter(it -> it.hasBaseName(name)).toList());
  }

  /** Returns the tables that a lookup may read and that have its key. */
  List<StringTable> tablesDefining(Lookup lookup) {
    List<StringTable> defining = tablesByKey.getOrDefault(lookup.key(), List.of());
    if (lookup.call().callee().bundle().isEmpty()) {
      return defining;
    }
    Set<StringTable> read = Collections.newSetFromMap(new IdentityHashMap<>());
    read.addAll(tablesReadBy(lookup));
    return defining.stream().filter(read::contains).toList();
  }

  /** Returns the base entries that a lookup may get. */
  List<TableEntry> entriesOf(Lookup lookup) {
    return tablesDefining(lookup).stream()
        .flatMap(it -> it.base().entry(lookup.key()).stream())
        .filter(it -> recognizer.canGet(lookup.call(), it))
        .toList();
  }
}
