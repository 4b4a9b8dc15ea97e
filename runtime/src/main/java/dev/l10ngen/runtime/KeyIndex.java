package dev.l10ngen.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The names and argument types of all keys of a generated class, read from {@code keys.bin}.
 * Accessors need neither, so the index is loaded on demand.
 */
final class KeyIndex {
  final Map<String, Table> tables = new LinkedHashMap<>();
  private final List<KeySignature> keys = new ArrayList<>();
  private final String path;

  KeyIndex(Texts texts) {
    TableCursor in = texts.openTableFile("keys");
    path = in.path;
    for (int tablesLeft = in.readCount(); tablesLeft > 0; tablesLeft--) {
      String tableName = in.readString();
      Map<String, KeySignature> keysByName = new LinkedHashMap<>();
      for (int keysLeft = in.readCount(); keysLeft > 0; keysLeft--) {
        KeySignature key =
            new KeySignature(keys.size(), tableName, in.readString(), in.readString());
        keys.add(key);
        keysByName.put(key.name, key);
      }
      tables.put(tableName, new Table(texts, tableName, keysByName));
    }
  }

  KeySignature get(int index) {
    if (index >= keys.size()) {
      throw TableFileLoader.malformedException(path);
    }
    return keys.get(index);
  }
}
