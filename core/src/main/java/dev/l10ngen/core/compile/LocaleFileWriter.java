package dev.l10ngen.core.compile;

import dev.l10ngen.core.model.FallbackChain;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Writes the content of the locale files of one generated class. */
final class LocaleFileWriter {

  private final List<StringTable> tables;
  private final Map<String, List<IndexedKey>> keysByTable;
  private final boolean bidiIsolates;

  LocaleFileWriter(
      List<StringTable> tables, Map<String, List<IndexedKey>> keysByTable, boolean bidiIsolates) {
    this.tables = tables;
    this.keysByTable = keysByTable;
    this.bidiIsolates = bidiIsolates;
  }

  void write(Locale locale, TableOutputBuffer out) {
    TableOutputBuffer texts = new TableOutputBuffer();
    Map<String, List<WrittenText>> writtenByTable = new TreeMap<>();
    int textCount = 0;
    for (StringTable table : tables) {
      FallbackChain chain = FallbackChain.of(table, locale);
      List<IndexedKey> keys = keysByTable.getOrDefault(table.name(), List.of());
      for (IndexedKey key : keys) {
        FallbackChain.ResolvedEntry resolved = chain.resolve(key);
        writeText(resolved.entry().text(), resolved.locale(), locale, texts);
      }
      textCount += keys.size();
      writtenByTable.put(table.name(), WrittenText.findAll(table, chain, keys));
    }
    writtenByTable.values().removeIf(List::isEmpty);
    TableOutputBuffer written = new TableOutputBuffer();
    for (Map.Entry<String, List<WrittenText>> table : writtenByTable.entrySet()) {

      written.writeString(table.getKey()).writeVarInt(table.getValue().size());
      for (WrittenText text : table.getValue()) {
        text.pattern().ifPresent(it -> writeText(it, text.locale(), locale, texts));
        written
            .writeString(text.key())
            .writeString(text.source())
            .writeVarInt(text.pattern().isPresent() ? ++textCount : 0)
            .writeVarInt(text.argumentCount());
      }
    }
    out.writeVarInt(textCount).writeBytes(texts.toByteArray()).writeBytes(written.toByteArray());
  }

  private void writeText(Text text, Locale textLocale, Locale fileLocale, TableOutputBuffer out) {
    new CompiledTextWriter(textLocale, fileLocale.equals(Locale.ROOT) ? textLocale : fileLocale)
        .write(bidiIsolates ? BidiIsolates.addTo(text) : text, out);
  }
}
