package dev.l10ngen.processor.kinds.strings.model;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/**
 * A key that gets an accessor.
 *
 * @param index its place among the keys of all tables, by which generated code asks for its text
 * @param entry its base entry
 */
public record Key(int index, String table, Entry entry, Signature signature) {
  /** The keys of these tables: a table's keys stand together, sorted. */
  public static List<Key> of(List<Table> tables) {
    List<Key> keys = new ArrayList<>();
    for (Table table : tables) {
      for (Entry entry : new TreeMap<>(table.base().byKey()).values()) {
        keys.add(new Key(keys.size(), table.name(), entry, entry.signature()));
      }
    }
    return List.copyOf(keys);
  }

  public String name() {
    return entry.key();
  }
}
