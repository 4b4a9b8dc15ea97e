package dev.l10ngen.processor.corpus;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import dev.l10ngen.processor.testing.SwiftToolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs L10nGen on the test inputs of SwiftGen and xcstrings-tool. The expected texts are taken from
 * those files.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PeerInputsTest {
  private static final List<String> ACCEPTED =
      List.of(
          "LocPluralAdvanced.stringsdict",
          "LocPluralNested.stringsdict",
          "LocPluralUnsupported.stringsdict",
          "Localizable.stringsdict",
          "!MissingArgument.xcstrings",
          "!UnsupportedFormatSpecifiers.xcstrings",
          "FormatSpecifiers.xcstrings",
          "Legacy.strings",
          "Multiline.xcstrings",
          "Positional.xcstrings",
          "Simple.xcstrings",
          "Substitution.xcstrings",
          "Variations.xcstrings",
          "Catalog.xcstrings");

  private FixtureProject project;
  private GeneratedCode app;

  @BeforeAll
  void build(@TempDir Path root) throws IOException {
    project = new FixtureProject(root);
    FileHelpers.copyFolder(
        Prerequisites.corpusPath("swiftgen/input/Strings"), project.resourcesFolder());
    FileHelpers.copyFolder(Prerequisites.corpusPath("xcstrings-tool"), project.resourcesFolder());
    // Both tools have a table named Localizable.
    Files.move(
        project.resourcesFolder().resolve("Localizable.xcstrings"),
        project.resourcesFolder().resolve("Catalog.xcstrings"));
    app = GeneratedCode.of(compile(ACCEPTED));
  }

  private Compilation compile(List<String> files) {
    return project.annotatePackage("{\"" + String.join("\", \"", files) + "\"}").compile();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Localizable | apples.count | 0 | You have zero apples
          Localizable | apples.count | 2 | You have 2 apples. Wow that is a lot!
          Localizable | competition.event.number-of-matches | 1 | 1 match
          Localizable | competition.tab.favorite-players | | Favorite Players
          Localizable | feed.subscription.count | 1200 | 1,200 subscriptions
          LocPluralAdvanced | mixed.placeholders-and-variables.string-int | A 0 | A has no rating
          LocPluralAdvanced | mixed.placeholders-and-variables.string-positional2int | A 1 | A has one rating
          LocPluralAdvanced | mixed.placeholders-and-variables.string-positional3int | A B 4 | A has 4 ratings
          LocPluralAdvanced | mixed.placeholders-and-variables.positionalstring-positional3int | A B 4 | A has 4 ratings
          LocPluralAdvanced | multiple.placeholders-and-variables.int-string-string | 3 today Grocery | Your Grocery list contains 3 items. You should buy them today.
          LocPluralAdvanced | multiple.variables.three-variables-in-formatkey | 1 2 1 | 1 file remaining (2 bytes, 1 minute)
          LocPluralAdvanced | many.placeholders.plurals.base | A 1 3.0 4.0 5 1 G 8.0 I 10 1.0 | A - 1 two - 3.000000 threes - 5 fives - 4.000000 fours - 1 six - G - 8.000000 eights - 1.00 elevens - I - 10 tens
          LocPluralNested | nested.formatkey-in-variable | 1 1 | A goose landed on its own field
          LocPluralNested | nested.formatkey-in-variable | 1 3 | A goose landed on its own 3 fields
          LocPluralNested | nested.formatkey-in-variable | 2 1 | 2 geese landed on their shared field
          LocPluralNested | nested.formatkey-in-variable | 2 3 | 2 geese landed on their 3 fields
          LocPluralNested | nested.formatkey-in-variable-deep | 1 1 1 | One first level has one second level and has one third level
          LocPluralNested | nested.formatkey-in-variable-deep | 2 3 4 | 2 first levels have 3 second levels and have 4 third levels
          LocPluralUnsupported | unsupported-use.placeholders-in-variable-rule.string-int | A 1 | A has one rating
          LocPluralUnsupported | unsupported-use.placeholders-in-variable-rule.string-int | A 5 | A has 5 ratings
          !MissingArgument | Key | A B C | B, C
          FormatSpecifiers | at | A | Test A
          FormatSpecifiers | d_length | 5 | Test 5
          FormatSpecifiers | f_precision | 1.5 | Test 1.50
          FormatSpecifiers | o | 8 | Test 10
          FormatSpecifiers | x | 255 | Test ff
          FormatSpecifiers | percentage | | Test %
          FormatSpecifiers | percentage_escaped_space_o | | Test 50% off
          FormatSpecifiers | percentage_space_o | | Test 50% off
          Legacy | Key4 | A B | Second: B, First: A, First: A
          Legacy | Key6 | A 1 | Hello A, I have 1 plural
          Catalog | Empty | | Empty
          Catalog | myDeviceVariant | | Multiplatform Original
          Catalog | myPlural | 2 | I have 2 plurals
          Catalog | mySubstitute | 7 9 | 7: People liked 9 posts
          Positional | reorder | 1 B | Second: B - First: 1
          Positional | repeatImplicit | A | A, are you there? A?
          Simple | SimpleKey | | My Value
          Substitution | substitutions_example.string | A 1 4 | A! There is 1 string and you have 4 remaining
          Variations | String.Device | | Tap to open
          Variations | String.Plural | 0 | I have no strings
          """)
  void givesTheRightText(String table, String key, String arguments, String text) {
    Object[] values =
        arguments == null
            ? new Object[0]
            : Stream.of(arguments.split(" ")).map(PeerInputsTest::value).toArray();

    assertThat(app.translations().table(table).format(Locale.US, key, values)).isEqualTo(text);
  }

  private static Object value(String word) {
    if (!Character.isDigit(word.charAt(0))) {
      return word;
    }
    return word.contains(".") ? (Object) Double.valueOf(word) : (Object) Integer.valueOf(word);
  }

  @Test
  void givesCharactersAndLineBreaks() {
    assertThat(app.callAccessor("L10n.UnsupportedFormatSpecifiers.key", "en", 'x'))
        .isEqualTo("Test x");
    assertThat(app.callAccessor("L10n.Multiline.multiline", "en"))
        .isEqualTo("Options:\n- One\n- Two\n- Three");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "!MismatchingArgumentType.xcstrings | uses argument 1 as a whole number, and here as a text"
      })
  void givesAClearError(String file, String error) {
    assertThat(compile(List.of(file))).hadErrorContaining(error);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LocPluralErrorPlaceholders.stringsdict | uses argument 2 as a text, and here as a whole",
        "LocPluralErrorBothTypeKeys.stringsdict | has both NSStringVariableWidthRuleType and",
        "LocPluralErrorMissingVariable.stringsdict | %#@hat_bewertung@ refers to a plural variable"
      })
  void warnsOfAnInvalidPlural(String file, String warning) {
    assertThat(compile(List.of(file))).hadWarningContaining(warning);
  }

  @Test
  void givesSwiftThatCompiles(@TempDir Path folder) {
    SwiftToolchain.assertCompiles(app.sourceFile("L10n.swift"), folder);
  }
}
