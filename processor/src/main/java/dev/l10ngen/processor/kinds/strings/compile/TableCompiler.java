package dev.l10ngen.processor.kinds.strings.compile;

import dev.l10ngen.processor.kinds.strings.model.FallbackChain;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Compiles one table for each locale, with every fallback resolved, and one table of the keys. */
public final class TableCompiler {
  private static final int MAGIC = 0x4C31304E;

  private static final int HEADER_LENGTH = 24;
  private static final int CHECKSUM_AT = 8;
  private static final int CHECKED_FROM = 12;

  private TableCompiler() {}

  /** Takes the keys as {@link Key#of} gives them for these tables. */
  public static CompiledTables compile(
      String qualifiedClassName, List<Table> tables, List<Key> keys, boolean isolating) {
    Map<String, List<Key>> keysByTable = keys.stream().collect(Collectors.groupingBy(Key::table));
    List<Locale> locales = locales(tables);
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("keys", keyFile(tables, keysByTable));
    // Version 1 where it is enough, so that an older runtime goes on reading what it could.
    boolean extended = isolating || locales.contains(Locale.ROOT);
    for (Locale locale : locales) {
      TableBytes out = start(locale.toLanguageTag()).number(keys.size());
      for (Table table : tables) {
        FallbackChain chain = FallbackChain.of(table, locale);
        for (Key key : keysByTable.getOrDefault(table.name(), List.of())) {
          FallbackChain.Choice choice = chain.choose(key);
          Text text = choice.entry().text();
          new TextWriter(choice.locale(), locale.equals(Locale.ROOT) ? choice.locale() : locale)
              .write(isolating ? Isolates.addTo(text) : text, out);
          extended = extended || TextWriter.needsVersion2(text);
        }
      }
      files.put(locale.toLanguageTag(), out.toByteArray());
    }
    int version = extended ? 2 : 1;
    long fingerprint = fingerprint(files.values());
    List<CompiledTables.File> sealed = new ArrayList<>();
    files.forEach(
        (name, bytes) -> {
          String path = "META-INF/l10ngen/" + qualifiedClassName + "/" + name + ".bin";
          sealed.add(new CompiledTables.File(path, seal(bytes, version, fingerprint)));
        });
    return new CompiledTables(fingerprint, locales, List.copyOf(sealed));
  }

  private static List<Locale> locales(List<Table> tables) {
    Stream<Locale> all =
        tables.stream()
            .flatMap(table -> table.locales().stream())
            .map(Translation::locale)
            .sorted(Comparator.comparing(Locale::toLanguageTag));
    Locale base = tables.isEmpty() ? Locale.ENGLISH : tables.get(0).base().locale();
    Stream<Locale> root =
        tables.stream()
            .flatMap(table -> table.inheritance().root().stream())
            .map(it -> Locale.ROOT);
    return Stream.concat(Stream.concat(Stream.of(base), all), root).distinct().toList();
  }

  private static byte[] keyFile(List<Table> tables, Map<String, List<Key>> keysByTable) {
    TableBytes out = start("keys").number(tables.size());
    int index = 0;
    for (Table table : tables) {
      List<Key> keys = keysByTable.getOrDefault(table.name(), List.of());
      out.string(table.name()).number(keys.size());
      for (Key key : keys) {
        if (key.index() != index++) {
          throw new IllegalArgumentException("The keys are not in the order of their tables");
        }
        out.string(key.name()).string(types(key.signature()));
      }
    }
    return out.toByteArray();
  }

  private static String types(Signature signature) {
    StringBuilder letters = new StringBuilder();
    for (Signature.Parameter parameter : signature.parameters()) {
      letters.append(
          switch (parameter.type()) {
            case TEXT -> 'T';
            case INT -> 'I';
            case LONG -> 'L';
            case DOUBLE -> 'D';
            case CHAR -> 'C';
            case ANY -> 'O';
            case NUMBER -> 'N';
            case DATE -> 'W';
            case KEYWORD -> 'S';
            case UNUSED -> 'U';
          });
    }
    return letters.toString();
  }

  /** A file with room for the header, which can be written only when all files are known. */
  private static TableBytes start(String name) {
    return new TableBytes().bytes(new byte[HEADER_LENGTH]).string(name);
  }

  // It guards against accidents only, and two CRCs cost next to nothing beside a digest.
  private static long fingerprint(Collection<byte[]> files) {
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    for (byte[] file : files) {
      high.update(file);
      low.update(file);
    }
    return (high.getValue() << 32) | low.getValue();
  }

  private static ByteBuffer seal(byte[] file, int version, long fingerprint) {
    ByteBuffer buffer = ByteBuffer.wrap(file);
    buffer.putInt(MAGIC).putInt(version).putInt(0).putInt(file.length).putLong(fingerprint);
    CRC32 checksum = new CRC32();
    checksum.update(file, CHECKED_FROM, file.length - CHECKED_FROM);
    return buffer.putInt(CHECKSUM_AT, (int) checksum.getValue()).rewind();
  }
}
