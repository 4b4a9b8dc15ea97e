package dev.l10ngen.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/**
 * A key that gets an accessor.
 *
 * @param index its place among the keys of all tables, by which generated code asks for its text
 * @param entry its base entry
 */
public record IndexedKey(int index, String tableName, TableEntry entry, Signature signature) {
  /** The keys of these tables: a table's keys stand together, sorted. */
  public static List<IndexedKey> allOf(List<StringTable> tables) {
    List<IndexedKey> keys = new ArrayList<>();
    for (StringTable table : tables) {
      for (TableEntry entry : new TreeMap<>(table.base().entriesByKey()).values()) {
        keys.add(new IndexedKey(keys.size(), table.name(), entry, entry.signature()));
      }
    }
    return List.copyOf(keys);
  }

  public String name() {
    return entry.key();
  }
}
