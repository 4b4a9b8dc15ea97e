package dev.l10ngen.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The names and types of the keys. Accessors need neither, so they are loaded on demand. */
final class KeyIndex {
  final Map<String, Table> tables = new LinkedHashMap<>();
  private final List<KeySignature> keys = new ArrayList<>();
  private final String path;

  KeyIndex(Texts texts) {
    TableCursor in = texts.openTableFile("keys");
    path = in.path;
    for (int tablesLeft = in.readCount(); tablesLeft > 0; tablesLeft--) {
      String table = in.readString();
      Map<String, KeySignature> byName = new LinkedHashMap<>();
      for (int keysLeft = in.readCount(); keysLeft > 0; keysLeft--) {
        KeySignature key = new KeySignature(keys.size(), table, in.readString(), in.readString());
        keys.add(key);
        byName.put(key.name, key);
      }
      tables.put(table, new Table(texts, table, byName));
    }
  }

  KeySignature get(int index) {
    if (index >= keys.size()) {
      throw TableFileLoader.malformedException(path);
    }
    return keys.get(index);
  }
}
