package dev.l10ngen.core.compile;

import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.DeclaredType;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.Translation;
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

/**
 * Compiles string tables to the binary files that the runtime reads: one for each locale, with
 * every fallback resolved, and one that lists the keys.
 */
public final class TableCompiler {
  private static final int MAGIC = 0x4C31304E;

  private static final int HEADER_LENGTH = 24;
  private static final int CHECKSUM_OFFSET = 8;
  private static final int CHECKSUMMED_DATA_OFFSET = 12;

  private TableCompiler() {}

  /**
   * Compiles the tables of one generated class.
   *
   * @param keys the result of {@link IndexedKey#allOf} for these tables
   * @param bidiIsolates whether text arguments are wrapped in bidirectional isolates
   */
  public static CompiledTables compile(
      String qualifiedClassName,
      List<StringTable> tables,
      List<IndexedKey> keys,
      boolean bidiIsolates) {
    Map<String, List<IndexedKey>> keysByTable =
        keys.stream().collect(Collectors.groupingBy(IndexedKey::tableName));
    List<Locale> locales = collectLocales(tables);
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("keys", compileKeyFile(tables, keysByTable));
    boolean hasOnlyBundles =
        !tables.isEmpty() && tables.stream().allMatch(StringTable::followsCandidates);
    Map<String, Locale> localesByFile = new LinkedHashMap<>();
    locales.forEach(it -> localesByFile.put(it.toLanguageTag(), it));
    localesByFile.putAll(hasOnlyBundles ? CandidateChains.findUnlisted(locales) : Map.of());
    LocaleFileWriter writer = new LocaleFileWriter(tables, keysByTable, bidiIsolates);
    localesByFile.forEach(
        (name, locale) -> {
          TableOutputBuffer out = startFile(name);
          writer.write(locale, out);
          files.put(name, out.toByteArray());
        });
    int version = Math.max(writer.requiredVersion(), locales.contains(Locale.ROOT) ? 2 : 1);
    long fingerprint = computeFingerprint(files.values());
    List<CompiledTables.CompiledFile> compiledFiles = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      String path = "META-INF/l10ngen/" + qualifiedClassName + "/" + file.getKey() + ".bin";
      compiledFiles.add(
          new CompiledTables.CompiledFile(
              path, writeHeader(file.getValue(), version, fingerprint)));
    }
    List<String> rootLanguages =
        hasOnlyBundles
            ? tables.stream()
                .map(it -> it.bundle().orElseThrow().rootLanguageTag())
                .distinct()
                .sorted()
                .toList()
            : List.of();
    return new CompiledTables(
        fingerprint,
        List.copyOf(localesByFile.keySet()),
        rootLanguages,
        List.copyOf(compiledFiles));
  }

  private static List<Locale> collectLocales(List<StringTable> tables) {
    Stream<Locale> tableLocales =
        tables.stream()
            .flatMap(table -> table.baseAndTranslations().stream())
            .map(Translation::locale)
            .sorted(Comparator.comparing(Locale::toLanguageTag));
    Locale base = tables.isEmpty() ? Locale.ENGLISH : tables.get(0).base().locale();
    Stream<Locale> root =
        tables.stream()
            .flatMap(table -> table.inheritance().rootTranslation().stream())
            .map(it -> Locale.ROOT);
    return Stream.concat(Stream.concat(Stream.of(base), tableLocales), root).distinct().toList();
  }

  private static byte[] compileKeyFile(
      List<StringTable> tables, Map<String, List<IndexedKey>> keysByTable) {
    TableOutputBuffer out = startFile("keys").writeVarInt(tables.size());
    int index = 0;
    for (StringTable table : tables) {
      List<IndexedKey> keys = keysByTable.getOrDefault(table.name(), List.of());
      out.writeString(table.name()).writeVarInt(keys.size());
      for (IndexedKey key : keys) {
        if (key.index() != index++) {
          throw new IllegalArgumentException("The keys are not in the order of their tables");
        }
        out.writeString(key.name()).writeString(encodeTypes(key.signature()));
      }
    }
    return out.toByteArray();
  }

  private static String encodeTypes(Signature signature) {
    StringBuilder letters = new StringBuilder();
    for (Signature.Parameter parameter : signature.parameters()) {
      letters.append(
          switch (typeToCheck(parameter)) {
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

  /**
   * Returns the type that a lookup by key checks an argument against. It must admit what the
   * accessor passes, such as an enum for {@code %@}.
   */
  private static ArgumentType typeToCheck(Signature.Parameter parameter) {
    ArgumentType type = parameter.type();
    DeclaredType.Kind declared =
        parameter.declaredType().map(DeclaredType::kind).orElse(DeclaredType.Kind.TEXT);
    return switch (type) {
      case INT -> declared == DeclaredType.Kind.LONG ? ArgumentType.LONG : type;
      case LONG -> declared == DeclaredType.Kind.BIG_INTEGER ? ArgumentType.NUMBER : type;
      case TEXT, KEYWORD -> declared == DeclaredType.Kind.TEXT ? type : ArgumentType.ANY;
      default -> type;
    };
  }

  /**
   * Starts a file with space for the header, which can be written only once all files are known.
   */
  private static TableOutputBuffer startFile(String name) {
    return new TableOutputBuffer().writeBytes(new byte[HEADER_LENGTH]).writeString(name);
  }

  // The fingerprint only guards against accidents, and two CRCs are much cheaper than a digest.
  private static long computeFingerprint(Collection<byte[]> files) {
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    for (byte[] file : files) {
      high.update(file);
      low.update(file);
    }
    return (high.getValue() << 32) | low.getValue();
  }

  private static ByteBuffer writeHeader(byte[] file, int version, long fingerprint) {
    ByteBuffer buffer = ByteBuffer.wrap(file);
    buffer.putInt(MAGIC).putInt(version).putInt(0).putInt(file.length).putLong(fingerprint);
    CRC32 checksum = new CRC32();
    checksum.update(file, CHECKSUMMED_DATA_OFFSET, file.length - CHECKSUMMED_DATA_OFFSET);
    return buffer.putInt(CHECKSUM_OFFSET, (int) checksum.getValue()).rewind();
  }
}
