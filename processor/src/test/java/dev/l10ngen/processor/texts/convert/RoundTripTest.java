package dev.l10ngen.processor.texts.convert;

import static com.google.common.truth.Truth.assertWithMessage;

import com.ibm.icu.text.PluralRules;
import dev.l10ngen.core.compile.CompiledTables;
import dev.l10ngen.core.io.JsonWriter;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.testing.CompiledApp;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.TableHelpers;
import dev.l10ngen.processor.testing.CliRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * Tests that random tables still show the same texts after they are converted from each format to
 * every other format and back.
 */
class RoundTripTest {
  private static final List<String> FORMATS =
      List.of("strings", "xcstrings", "android", "properties");
  private static final List<String> TAGS = List.of("en", "ru", "ja", "pt-BR", "sr-Latn", "he");
  private static final List<String> WORDS =
      List.of(
          "a",
          "Ü",
          "日本",
          "\uD83D\uDE00",
          " ",
          "  ",
          "\u00A0",
          "\n",
          "\t",
          "'",
          "''",
          "\"",
          "\\",
          "\\n",
          "%",
          "%s",
          "%d",
          "%@",
          "%%",
          "{",
          "}",
          "{0}",
          "#",
          "|",
          "@",
          "@string/k0",
          "?",
          "<b>",
          "&amp;",
          "]]>",
          "--",
          "*/",
          "=",
          ":",
          "!",
          ";",
          "\u200F",
          "$");
  private static final int KEYS = 12;

  /**
   * A piece of a text: literal text if {@code position} is 0, or else the argument at that
   * position. The number is always the last argument.
   */
  private record Piece(String literal, int position, boolean number) {
    String written() {
      return position == 0 ? literal.replace("%", "%%") : "%" + position + (number ? "$lld" : "$@");
    }

    String shown(int count) {
      return position == 0 ? literal : number ? Integer.toString(count) : "A" + position;
    }
  }

  /**
   * The texts of one key, by locale and plural category. A key that is not a plural has only
   * "other".
   */
  private record RandomEntry(
      int texts, boolean number, boolean plural, Map<String, Map<String, List<Piece>>> byTag) {}

  @Property(tries = 10, seed = "16", shrinking = ShrinkingMode.OFF)
  void theTextsStayTheSame(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<RandomEntry> keys = Stream.generate(() -> randomEntry(random)).limit(KEYS).toList();
    Path folder =
        Files.createTempDirectory(
            Prerequisites.projectRoot().resolve("processor/target"), "round-trip");
    CliRunner cli = new CliRunner(folder).writeFile("source/Localizable.xcstrings", catalog(keys));
    for (String first : FORMATS) {
      convert(cli, "source", first, keys);
      for (String second : FORMATS) {
        convert(cli, convert(cli, "source-" + first, second, keys), first, keys);
      }
    }
  }

  private static String convert(CliRunner cli, String from, String format, List<RandomEntry> keys) {
    String to = from + "-" + format;
    cli.run("convert " + from + " --to " + format + " --output " + to).assertSucceeded();
    List<StringTable> tables = TableHelpers.read(cli.folder(), to).value();
    CompiledTables compiled = CompiledApp.compile(tables);
    dev.l10ngen.runtime.Table table = CompiledApp.load(compiled).translations().tables().get(0);
    for (int i = 0; i < keys.size(); i++) {
      RandomEntry key = keys.get(i);
      for (String tag : TAGS) {
        for (int count : key.plural() ? List.of(0, 1, 2, 5, 11, 21) : List.of(7)) {
          Locale locale = Locale.forLanguageTag(tag);
          List<Piece> pieces =
              key.byTag()
                  .get(tag)
                  .get(key.plural() ? PluralRules.forLocale(locale).select(count) : "other");
          Object[] arguments =
              Stream.concat(
                      IntStream.rangeClosed(1, key.texts()).mapToObj(it -> "A" + it),
                      Stream.of(count).filter(it -> key.number()))
                  .toArray();
          assertWithMessage("%s k%s %s %s", cli.folder().resolve(to), i, tag, count)
              .that(table.format(locale, "k" + i, arguments))
              .isEqualTo(pieces.stream().map(it -> it.shown(count)).collect(Collectors.joining()));
        }
      }
    }
    return to;
  }

  private static RandomEntry randomEntry(Random random) {
    boolean number = random.nextBoolean();
    RandomEntry entry =
        new RandomEntry(random.nextInt(3), number, number && random.nextBoolean(), new TreeMap<>());
    for (String tag : TAGS) {
      Map<String, List<Piece>> variants = new TreeMap<>();
      for (String category :
          entry.plural()
              ? new TreeSet<>(PluralRules.forLocale(Locale.forLanguageTag(tag)).getKeywords())
              : Set.of("other")) {
        List<Piece> pieces = new ArrayList<>();
        IntStream.range(0, 1 + random.nextInt(6))
            .forEach(
                it -> pieces.add(new Piece(WORDS.get(random.nextInt(WORDS.size())), 0, false)));
        IntStream.rangeClosed(1, entry.texts()).forEach(it -> pieces.add(new Piece("", it, false)));
        if (number && (category.equals("other") || random.nextBoolean())) {
          pieces.add(new Piece("", entry.texts() + 1, true));
        }
        Collections.shuffle(pieces, random);
        variants.put(category, pieces);
      }
      entry.byTag().put(tag, variants);
    }
    return entry;
  }

  private static String catalog(List<RandomEntry> keys) {
    Map<String, Object> strings = new TreeMap<>();
    for (RandomEntry key : keys) {
      Map<String, Object> localizations = new TreeMap<>();
      key.byTag()
          .forEach(
              (tag, variants) -> {
                Map<String, Object> units = new TreeMap<>();
                variants.forEach(
                    (category, pieces) ->
                        units.put(
                            category,
                            Map.of(
                                "stringUnit",
                                Map.of(
                                    "value",
                                    pieces.stream()
                                        .map(Piece::written)
                                        .collect(Collectors.joining())))));
                localizations.put(
                    tag,
                    key.plural()
                        ? Map.of("variations", Map.of("plural", units))
                        : units.get("other"));
              });
      strings.put(
          "k" + strings.size(),
          Map.of("comment", "Ends */ and --> here", "localizations", localizations));
    }
    return JsonWriter.toCompactJson(
        Map.of("sourceLanguage", "en", "version", "1.0", "strings", strings));
  }
}
