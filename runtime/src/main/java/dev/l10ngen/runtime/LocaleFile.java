package dev.l10ngen.runtime;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/**
 * The content of one locale's table file, which all the locales that resolve to that file share.
 */
final class LocaleFile {
  final String path;

  // Each entry is a String, a CompiledTemplate, or the bytes of a template that is not yet decoded.
  // A race is harmless: it only decodes a template twice, and a template's fields are final.
  final Object[] texts;

  final PlainTexts plainTexts;

  private final Map<String, Map<String, WrittenText>> writtenTextsByTable = new HashMap<>();

  LocaleFile(TableCursor in) {
    path = in.path;
    texts = new Object[in.readCount()];
    String[] strings = new String[texts.length];
    for (int i = 0; i < texts.length; i++) {
      int templateLength = in.readVarInt();
      if (templateLength == 0) {
        strings[i] = in.readString();
        texts[i] = strings[i];
      } else {
        texts[i] = in.readBytes(templateLength);
      }
    }
    plainTexts = new PlainTexts(strings);
    while (in.hasRemaining()) {
      Map<String, WrittenText> byKey = new HashMap<>();
      writtenTextsByTable.put(in.readString(), byKey);
      for (int keysLeft = in.readCount(); keysLeft > 0; keysLeft--) {
        byKey.put(in.readString(), new WrittenText(in));
      }
    }
  }

  Map<String, WrittenText> writtenTexts(String table) {
    return writtenTextsByTable.getOrDefault(table, Collections.emptyMap());
  }
}
