package dev.l10ngen.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/**
 * A key that gets an accessor, with the index by which generated code looks up its text.
 *
 * @param index the key's position among the keys of all tables
 * @param entry the key's entry in the base locale
 */
public record IndexedKey(int index, String tableName, TableEntry entry, Signature signature) {
  /** Returns the base keys of all the tables, table by table, and sorted within each table. */
  public static List<IndexedKey> allOf(List<StringTable> tables) {
    List<IndexedKey> keys = new ArrayList<>();
    for (StringTable table : tables) {
      for (TableEntry entry : new TreeMap<>(table.base().entriesByKey()).values()) {
        keys.add(new IndexedKey(keys.size(), table.name(), entry, entry.signature()));
      }
    }
    return List.copyOf(keys);
  }

  /** Returns whether the key's accessor can show a translated entry. */
  public boolean accepts(TableEntry translated) {
    return translated.isPlain() || signature.findMismatches(translated.text()).isEmpty();
  }

  public String name() {
    return entry.key();
  }
}
