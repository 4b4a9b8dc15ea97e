package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.emit.template.ContextValues;
import dev.l10ngen.processor.testing.CliRunner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * Compares the output of the {@code context} command with the contexts that SwiftGen's own tests
 * expect.
 */
class StringsContextTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "localizable, Localizable.strings",
    "multiline, LocMultiline.strings",
    "multiple, Localizable.strings LocMultiline.strings",
    "utf8, LocUTF8.strings",
    "structuredonly, LocStructuredOnly.strings",
    "custom-separator, Localizable.strings --option separator=__",
  })
  void equalsSwiftGens(String expected, String arguments) {
    assertThat(differences(expected, arguments)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "plurals, Localizable.stringsdict",
    "plurals-same-table, Localizable.strings Localizable.stringsdict"
  })
  void textsThatVaryByWidthAreKept(String expected, String arguments) {
    // The extra level contains "competition.tab.favorite-players" and
    // "competition.tab.favorite-teams".
    assertThat(differences(expected, arguments)).containsExactly("also tab");
  }

  @Test
  void everyPositionUpToTheLastTakesAnArgument() {
    // SwiftGen drops position 8, "%8$3.2#@f8@", and the position that "%1$@ %3$#@x@" skips.
    String many =
        " types: [String, Int, Float, Float, Int, Int, String, String, Int, Float]"
            + " -> [String, Int, Float, Float, Int, Int, String, Float, String, Int, Float]";
    String mixed = "-positional3int types: [String, Int] -> [String, String, Int]";
    assertThat(differences("plurals-advanced", "LocPluralAdvanced.stringsdict"))
        .containsExactly(
            "many.placeholders.plurals.base" + many,
            "many.placeholders.plurals.zero" + many,
            "mixed.placeholders-and-variables.positionalstring" + mixed,
            "mixed.placeholders-and-variables.string" + mixed);
  }

  @Test
  void aPlaceholderInsideAPluralFormTakesAnArgument() {
    assertThat(differences("plurals-unsupported", "LocPluralUnsupported.stringsdict"))
        .containsExactly(
            "unsupported-use.placeholders-in-variable-rule.string-int types: [Int] -> [String, Int]");
  }

  @Test
  void anEmptyFolderHasNoTables() {
    List<String> found = new ArrayList<>();
    compare(
        expected("empty"),
        parse(new CliRunner(folder).run("context .").assertSucceeded()),
        "",
        found);
    assertThat(found).isEmpty();
  }

  @Test
  void aLiteralPercentSignIsNotAPlaceholder() {
    CliRunner cli =
        new CliRunner(folder).writeFile("A.strings", "\"a\" = \"not 100% guaranteed\";");
    assertThat(cli.run("context A.strings").assertSucceeded()).contains("types: []");
  }

  @Test
  void levelsWithOneIdentifierAreOneLevel() {
    CliRunner cli =
        new CliRunner(folder).writeFile("A.strings", "\"a-b.x\" = \"\"; \"a_b.y\" = \"\";");
    String yaml = cli.run("context A.strings").assertSucceeded();
    assertThat(yaml.split("identifier: \"AB\"", -1)).hasLength(2);
    assertThat(yaml).containsMatch("(?s)key: \"a-b.x\".*key: \"a_b.y\"");
  }

  @Test
  void jsonAndYamlSayTheSame() {
    CliRunner cli = new CliRunner(Prerequisites.corpusPath("swiftgen/input/Strings"));
    assertThat(
            parse(cli.run("context strings Localizable.strings --format json").assertSucceeded()))
        .isEqualTo(parse(cli.run("context Localizable.strings").assertSucceeded()));
  }

  private static List<String> differences(String expected, String arguments) {
    CliRunner cli = new CliRunner(Prerequisites.corpusPath("swiftgen/input/Strings"));
    List<String> found = new ArrayList<>();
    compare(
        expected(expected), parse(cli.run("context " + arguments).assertSucceeded()), "", found);
    return found;
  }

  private static void compare(Object wanted, Object actual, String where, List<String> found) {
    if (wanted instanceof Map<?, ?> fields && actual instanceof Map<?, ?> ours) {
      String owner = fields.containsKey("key") ? fields.get("key") + " " : "";
      fields.forEach((name, value) -> compare(value, ours.get(name), owner + name, found));
      // A field that SwiftGen omits must be empty in our context.
      for (String name : List.of("strings", "children", "types", "comment")) {
        if (!fields.containsKey(name) && ContextValues.isTruthy(ours.get(name))) {
          found.add(owner + name + ": absent -> " + ours.get(name));
        }
      }
    } else if (wanted instanceof List<?> items
        && actual instanceof List<?> ours
        && !where.endsWith("types")) {
      int next = 0;
      for (Object item : ours) {
        Object name = ((Map<?, ?>) item).get("name");
        if (next < items.size() && ((Map<?, ?>) items.get(next)).get("name").equals(name)) {
          compare(items.get(next++), item, where, found);
        } else {
          found.add("also " + name);
        }
      }
      items.subList(next, items.size()).forEach(item -> found.add("lacks " + item));
    } else if (!wanted.equals(actual)) {
      found.add(where + ": " + wanted + " -> " + actual);
    }
  }

  private static Object expected(String name) {
    return parse(
        FileHelpers.readString(
            Prerequisites.corpusPath("swiftgen/expected/Strings/" + name + ".yaml")));
  }

  private static Object parse(String yaml) {
    return new Load(LoadSettings.builder().setBufferSize(yaml.length() + 2).build())
        .loadFromString(yaml);
  }
}
