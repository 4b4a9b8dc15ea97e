package dev.l10ngen.processor.cases;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests the resources of Compose Multiplatform and moko-resources. The expected texts follow from
 * the sources of their Gradle plugins and runtimes.
 */
class MultiplatformCasesTest {
  private static final String COMPOSE = "shared/src/commonMain/composeResources";
  private static final String MOKO = "i18n/src/commonMain/moko-resources";

  @TempDir Path root;

  private Case emptyCase() {
    return new Case(root.resolve("src/main/resources"));
  }

  private static void write(Case given, String file, String... elements) {
    given.cli().writeFile(file, "<resources>\n" + String.join("\n", elements) + "\n</resources>\n");
  }

  private static String string(String name, String text) {
    return "<string name=\"" + name + "\">" + text + "</string>";
  }

  private static String plural(String element, String name, String one, String other) {
    return "<%s name=\"%s\"><item quantity=\"one\">%s</item><item quantity=\"other\">%s</item></%1$s>"
        .formatted(element, name, one, other);
  }

  @Test
  void composeShowsAndroidsEscapesAndPlaceholders() throws NoSuchMethodException {
    Case given = Case.of("mobile/compose-resources", root);
    assertThat(given.found("--sources", "."))
        .containsExactly(
            "placeholder-style en soil_level",
            "placeholder-style en seeds",
            "unknown-escape en later");
    GeneratedCode app = given.app(COMPOSE);
    assertThat(app.callAccessor("L10n.closed", "en")).isEqualTo("We're closed");
    assertThat(app.callAccessor("L10n.waterLevel", "ar-EG", 4000L)).isEqualTo("Tank: 4000%");
    assertThat(app.callAccessor("L10n.soilLevel", "en", 4L)).isEqualTo("Soil: 4%%");
    assertThat(app.callAccessor("L10n.seeds", "en")).isEqualTo("%d seeds");
    assertThat(app.callAccessor("L10n.later", "en")).isEqualTo("We\\'ll be back");
    assertThat(
            app.loadClass("L10n")
                .getMethod("seeds", long.class)
                .isAnnotationPresent(Deprecated.class))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          composeResources/values | `  "a"  b ` | `  "a"  b `
          composeResources/values | a\\tb\\u00e9\\\\n\\x | `a\tbé\\n\\x`
          composeResources/values | @string/other | @string/other
          composeResources/values | a <b>b</b> &amp;lt; | a b &lt;
          moko-resources/base | "It\\'s" \\"a\\" \\? \\@ | "It's" "a" ? @
          moko-resources/base | a  &#10;  b  c | a b  c
          moko-resources/base | a <b>b</b> &amp;lt; | a b <
          resources/MR/base | @string/other | @string/other
          """)
  void eachDialectHasItsOwnEscapes(String folder, String written, String shown) {
    Case given = emptyCase();
    write(given, folder + "/strings.xml", string("k", written), string("lines", "a\\nb"));
    assertThat(given.found()).isEmpty();
    GeneratedCode app = given.app(folder);
    assertThat(app.callAccessor("L10n.k", "en")).isEqualTo(shown);
    assertThat(app.callAccessor("L10n.lines", "en")).isEqualTo("a\nb");
  }

  @Test
  void composeTakesAnyValueForEitherPlaceholderAndNoTextFromAnotherRegion() {
    Case given = emptyCase();
    write(
        given,
        COMPOSE + "/values/strings.xml",
        string("a", "%1$s has %2$d"),
        string("b", "B"),
        plural("plurals", "c", "One hop", "%1$s hops"));
    write(
        given,
        COMPOSE + "/values-pt-rBR/strings.xml",
        string("a", "%1$d tem %2$s"),
        string("b", "Bê"),
        plural("plurals", "c", "%d salto", "%d saltos"));
    write(
        given,
        COMPOSE + "/values-pt-rPT/strings.xml",
        string("a", "%3$s"),
        plural("plurals", "c", "%1$d salto", "%1$d saltos"));
    assertThat(given.found())
        .containsExactly(
            "placeholder-mismatch pt-BR c", "placeholder-mismatch pt-PT a", "missing-key pt-PT b");
    GeneratedCode app = given.app(COMPOSE);
    assertThat(app.callAccessor("L10n.a", "pt-BR", "Ana", 2L)).isEqualTo("Ana tem 2");
    assertThat(app.callAccessor("L10n.b", "pt-PT")).isEqualTo("B");
    assertThat(app.callAccessor("L10n.c", "pt-PT", 2L)).isEqualTo("2 saltos");
  }

  @Test
  void aTextThatTheAppFormatsItselfMayHaveAnyPlaceholder() {
    Case given = emptyCase();
    write(
        given,
        COMPOSE + "/values/strings.xml",
        string("ratio", "%.1f%%"),
        string("count", "%1$d of %2$d"));
    given
        .cli()
        .writeFile(
            "A.kt",
            """
        fun show() {
          Text(stringResource(Res.string.ratio).format(1.5))
          Text(stringResource(Res.string.count, "one"))
        }
        """);
    assertThat(given.found("--sources", ".")).containsExactly("call-arguments count");
  }

  @Test
  void mokoHasItsOwnFoldersAndPlurals() {
    Case given = Case.of("mobile/moko", root);
    assertThat(given.found("--sources", ".")).containsExactly("placeholder-mismatch de seeds");

    write(given, MOKO + "/base/plurals.xml", plural("plural", "days", "%d day", "%d days"));
    write(given, MOKO + "/de/plurals.xml", plural("plurals", "days", "%d Tag", "%d Tage"));
    write(given, MOKO + "/zh-rTW/strings.xml", string("seeds", "%d 顆種子"));
    write(given, MOKO + "/base/other.xml", string("not_read", "Not read"));
    assertThat(given.found())
        .containsExactly("placeholder-mismatch de seeds", "missing-key zh-TW days");
    GeneratedCode app = given.app(MOKO);
    assertThat(app.callAccessor("L10n.days", "de", 1L)).isEqualTo("1 Tag");
    assertThat(app.callAccessor("L10n.seeds", "zh-TW", 3L)).isEqualTo("3 顆種子");
  }

  @ParameterizedTest
  @CsvSource({
    "composeResources/values, composeResources/values-de, Res.string",
    "moko-resources/base, moko-resources/de, MR.strings"
  })
  void pruneKnowsTheNamesThatTheCodeUses(String base, String german, String owner) {
    Case given = emptyCase();
    for (String folder : List.of(base, german)) {
      write(
          given,
          folder + "/strings.xml",
          string("sign-in", "In"),
          string("2fa", "Code"),
          string("title", "T"),
          string("old_hint", "Old"));
    }
    given
        .cli()
        .writeFile(
            "A.kt", "val a = listOf(%1$s.sign_in, %1$s._2fa, %1$s.title)\n".formatted(owner));
    given.cli().run("prune . --sources . --write").assertSucceeded();
    for (String folder : List.of(base, german)) {
      assertThat(given.cli().readFile(folder + "/strings.xml"))
          .isEqualTo(
              "<resources>\n"
                  + String.join(
                      "\n", string("sign-in", "In"), string("2fa", "Code"), string("title", "T"))
                  + "\n</resources>\n");
    }
  }

  @Test
  void convertWritesWhatComposeReads() {
    Case given = emptyCase();
    given
        .cli()
        .writeFile(
            "res/values/strings.xml",
            """
        <resources>
        <string name="quote">" It's \\"50%\\" \\\\n\\n"</string>
        <string name="tank">%s has %d%% of %%1$s</string>
        <string name="weight">%.1f kg</string>
        </resources>
        """);
    write(given, "res/values-iw/strings.xml", string("quote", "שלום"));
    CliRunner.Result result = given.cli().run("convert res --to compose --output composeResources");
    result.assertSucceeded();
    assertThat(result.err()).containsMatch("\"weight\".*\\[conversion");
    assertThat(
            given
                .cli()
                .readFile("composeResources/values/strings.xml")
                .lines()
                .map(String::strip)
                .toList())
        .containsAtLeast(
            string("quote", " It's \"50%\" \\\\n\\n"),
            string("tank", "%1$s has %2$d% of %\u2060" + "1$s"),
            string("weight", "%1$s kg"));
    GeneratedCode app = given.app("composeResources");
    assertThat(app.callAccessor("L10n.quote", "en")).isEqualTo(" It's \"50%\" \\n\n");
    assertThat(given.cli().readFile("composeResources/values-he/strings.xml")).contains("שלום");
  }
}
