package dev.l10ngen.core.testing;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.check.ParseErrorIndex;
import dev.l10ngen.core.compile.CompiledTables;
import dev.l10ngen.core.compile.TableCompiler;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.engine.TableSet;
import dev.l10ngen.core.format.ReadScope;
import dev.l10ngen.core.format.TableOrigin;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.syntax.messageformat.IcuParser;
import dev.l10ngen.core.syntax.messageformat.PatternParseContext;
import dev.l10ngen.core.syntax.printf.PrintfDialect;
import dev.l10ngen.core.syntax.printf.PrintfParseOptions;
import dev.l10ngen.core.syntax.printf.PrintfParser;
import dev.l10ngen.runtime.Texts;
import dev.l10ngen.runtime.Translations;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Compiles texts into tables and loads them with the runtime, through a separate class loader. */
public final class CompiledApp {
  public static final String CLASS_NAME = "com.example.L10n";

  private final Map<String, Map<Locale, Map<String, TableEntry>>> tables = new LinkedHashMap<>();

  /** Stands in for a generated class, whose name a shrinker has changed. */
  static final class Anchor {}

  public CompiledApp text(String tag, String key, String format) {
    return text("Localizable", tag, key, format);
  }

  /** Adds a printf-style text. The first locale added to a table is its base locale. */
  public CompiledApp text(String table, String tag, String key, String format) {
    try {
      return add(table, tag, key, PrintfParser.parse(sourceText(format), PrintfDialect.FOUNDATION));
    } catch (InvalidInputException e) {
      throw new AssertionError(e);
    }
  }

  public CompiledApp icu(String tag, String key, String pattern) {
    try {
      PatternParseContext context =
          new PatternParseContext(key, Optional.empty(), "", new ArrayList<>());
      return add("Localizable", tag, key, IcuParser.parse(sourceText(pattern), context));
    } catch (InvalidInputException e) {
      throw new AssertionError(e);
    }
  }

  /** Adds a plural from variants such as {@code "one=%d apple"}. */
  public CompiledApp plural(String tag, String key, String... variants) {
    Map<PluralCategory, SourceText> variantTexts = new EnumMap<>(PluralCategory.class);
    for (String variant : variants) {
      String[] parts = variant.split("=", 2);
      variantTexts.put(PluralCategory.of(parts[0]).orElseThrow(), sourceText(parts[1]));
    }
    try {
      return add(
          "Localizable",
          tag,
          key,
          new PrintfParser(
                  Map.of(), PrintfParseOptions.of(PrintfDialect.CATALOG), new ArrayList<>())
              .parsePlural(variantTexts, sourceText(key)));
    } catch (InvalidInputException e) {
      throw new AssertionError(e);
    }
  }

  public CompiledApp add(String table, String tag, String key, Text text) {
    tables
        .computeIfAbsent(table, name -> new LinkedHashMap<>())
        .computeIfAbsent(Locale.forLanguageTag(tag), locale -> new LinkedHashMap<>())
        .put(key, new TableEntry(key, text.source().position(), text, Comments.NONE, Set.of()));
    return this;
  }

  private static SourceText sourceText(String text) {
    return new SourceText(text, Position.of(Path.of("Localizable.strings")));
  }

  public CompiledTables compile() {
    List<StringTable> all = new ArrayList<>();
    tables.forEach(
        (name, locales) -> {
          List<Translation> translations =
              locales.entrySet().stream()
                  .map(
                      each ->
                          new Translation(each.getKey(), List.of(Path.of(name)), each.getValue()))
                  .toList();
          all.add(
              new StringTable(
                  name,
                  StringTable.Layout.FILE_PER_LOCALE,
                  translations.get(0),
                  translations.subList(1, translations.size())));
        });
    return compile(all);
  }

  public Texts load() {
    return load(compile());
  }

  public static Texts load(CompiledTables compiled) {
    return load(compiled, resources(compiled)::get);
  }

  /** Reads, compiles and loads the tables that these inputs name. */
  public static Translations loadFiles(Path root, String... inputs) {
    return load(compileFiles(root, inputs)).translations();
  }

  public static CompiledTables compileFiles(Path root, String... inputs) {
    Outcome<TableSet> read = TableHelpers.readSet(root, ReadScope.ALL_LOCALES, inputs);
    assertThat(read.hasErrors()).isFalse();
    TableSet valid = read.value().map(ParseErrorIndex::removeUnusableEntries);
    return TableCompiler.compile(CLASS_NAME, valid.tables(), valid::originOf, valid.keys(), false);
  }

  /** Compiles tables that were not read from files. */
  public static CompiledTables compile(List<StringTable> tables) {
    return TableCompiler.compile(
        CLASS_NAME,
        tables,
        it -> new TableOrigin(KnownFormats.ALL.all().get(0), it.name(), "", Optional.empty()),
        IndexedKey.allOf(tables),
        false);
  }

  public static Map<String, byte[]> resources(CompiledTables compiled) {
    Map<String, byte[]> resources = new HashMap<>();
    compiled.files().forEach(file -> resources.put(file.path(), file.bytes().array().clone()));
    return resources;
  }

  public static Texts load(CompiledTables compiled, Function<String, byte[]> resources) {
    return load(compiled, owner(resources));
  }

  /** Returns a class whose loader serves these resources. */
  public static Class<?> owner(Function<String, byte[]> resources) {
    return new Loader(resources).anchor();
  }

  public static Texts load(CompiledTables compiled, Class<?> owner) {
    return Texts.of(owner, CLASS_NAME, compiled.fingerprint());
  }

  private static final class Loader extends ClassLoader {
    private final Function<String, byte[]> resources;

    Loader(Function<String, byte[]> resources) {
      this.resources = resources;
    }

    Class<?> anchor() {
      try (InputStream in = CompiledApp.class.getResourceAsStream("CompiledApp$Anchor.class")) {
        byte[] bytes = in.readAllBytes();
        return defineClass(Anchor.class.getName(), bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public InputStream getResourceAsStream(String path) {
      byte[] bytes = resources.apply(path);
      return bytes == null ? null : new ByteArrayInputStream(bytes);
    }
  }
}
