package dev.l10ngen.core.compile;

import dev.l10ngen.core.format.TableOrigin;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.DeclaredType;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.Translation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Compiles string tables to the binary files that the runtime reads: one for each locale, with
 * every fallback resolved, one each that lists the keys and the locales, and the schema that
 * overrides are checked against.
 */
public final class TableCompiler {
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
      Function<StringTable, TableOrigin> origins,
      List<IndexedKey> keys,
      boolean bidiIsolates) {
    Map<String, List<IndexedKey>> keysByTable =
        keys.stream().collect(Collectors.groupingBy(IndexedKey::tableName));
    List<Locale> locales = collectLocales(tables);
    boolean hasOnlyBundles =
        !tables.isEmpty() && tables.stream().allMatch(StringTable::followsCandidates);
    Map<String, Locale> localesByFile = new LinkedHashMap<>();
    locales.forEach(it -> localesByFile.put(it.toLanguageTag(), it));
    localesByFile.putAll(hasOnlyBundles ? CandidateChains.findUnlisted(locales) : Map.of());

    TableOutputBuffer keyFile = compileKeyFile(tables, keysByTable);
    long fingerprint = computeFingerprint(keyFile, keys);
    List<CompiledTables.CompiledFile> files = new ArrayList<>();
    BiConsumer<String, TableOutputBuffer> addFile =
        (name, content) ->
            files.add(
                new CompiledTables.CompiledFile(
                    "META-INF/l10ngen/" + qualifiedClassName + "/" + name + ".bin",
                    TableHeader.finishFile(content, fingerprint)));
    addFile.accept("keys", keyFile);
    addFile.accept(
        "locales",
        TableHeader.startFile("locales")
            .writeStrings(localesByFile.keySet())
            .writeStrings(hasOnlyBundles ? findRootLanguages(tables) : List.of()));
    TableOutputBuffer schema =
        TableHeader.startFile("schema")
            .writeString(qualifiedClassName)
            .writeBoolean(bidiIsolates)
            .writeVarInt(tables.size());
    tables.forEach(
        it ->
            new SchemaWriter(schema)
                .writeTable(it, origins.apply(it), keysByTable.getOrDefault(it.name(), List.of())));
    addFile.accept("schema", schema);
    LocaleFileWriter writer = new LocaleFileWriter(tables, keysByTable, bidiIsolates);
    localesByFile.forEach(
        (name, locale) -> {
          TableOutputBuffer out = TableHeader.startFile(name);
          writer.write(locale, out);
          addFile.accept(name, out);
        });
    return new CompiledTables(fingerprint, List.copyOf(files));
  }

  private static List<String> findRootLanguages(List<StringTable> tables) {
    return tables.stream()
        .map(it -> it.bundle().orElseThrow().rootLanguageTag())
        .distinct()
        .sorted()
        .toList();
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

  private static TableOutputBuffer compileKeyFile(
      List<StringTable> tables, Map<String, List<IndexedKey>> keysByTable) {
    TableOutputBuffer out = TableHeader.startFile("keys").writeVarInt(tables.size());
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
    return out;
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
   * Hashes what the generated class relies on, and no text, so that a translation is not a code
   * change. The fingerprint only guards against accidents, and two CRCs are much cheaper than a
   * digest.
   */
  private static long computeFingerprint(TableOutputBuffer keyFile, List<IndexedKey> keys) {
    TableOutputBuffer signatures = new TableOutputBuffer().writeBytes(keyFile.toByteArray());
    keys.forEach(new SchemaWriter(signatures)::writeSignature);
    byte[] bytes = signatures.toByteArray();
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    high.update(bytes);
    low.update(bytes);
    return (high.getValue() << 32) | low.getValue();
  }
}
