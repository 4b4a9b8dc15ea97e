package dev.l10ngen.processor.cases;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests that the source sets, qualifiers and modules of an Android project are read as its build
 * merges them.
 */
class AndroidProjectCasesTest {
  @TempDir Path root;

  private Case emptyCase() {
    return new Case(root.resolve("src/main/resources"));
  }

  /** Writes {@code strings.xml} into a folder, with strings given as in {@code "name=text"}. */
  private static void write(Case given, String folder, String... strings) {
    given
        .cli()
        .writeFile(
            folder + "/strings.xml",
            Stream.of(strings)
                .map(it -> it.split("=", 2))
                .map(it -> "<string name=\"" + it[0] + "\">" + it[1] + "</string>\n")
                .collect(Collectors.joining("", "<resources>\n", "</resources>\n")));
  }

  @Test
  void aFlavorOverlaysMain() {
    Case given = Case.of("mobile/android-flavor-overlay", root);
    assertThat(given.found())
        .containsExactly(
            "placeholder-mismatch es hello",
            "placeholder-mismatch fr hello",
            "missing-key es name");
    GeneratedCode paid = given.app("src/paid/res");
    assertThat(paid.callAccessor("L10n.name", "en")).isEqualTo("Paid");
    assertThat(paid.callAccessor("L10n.name", "fr")).isEqualTo("Payant");
    assertThat(paid.callAccessor("L10n.hello", "fr", "Ann")).isEqualTo("Hello Ann");
  }

  @Test
  void aFaultOfMainIsReportedOnceHoweverManyFlavorsThereAre() {
    Case given = emptyCase();
    write(given, "src/main/res/values", "a=A %s", "b=B", "c=C");
    write(given, "src/main/res/values-de", "a=A %d", "c=Ce", "only_paid=Bezahlt", "gone=Weg");
    write(given, "src/free/res/values", "b=Free B");
    write(given, "src/paid/res/values", "b=Paid B", "c=C %s", "only_paid=Paid");
    write(given, "src/androidTest/res/values-de", "a=Test %f");
    write(given, "src/debug/res/values", "inspector=Inspector");
    assertThat(given.found())
        .containsExactly(
            "placeholder-mismatch de a",
            "missing-key de b",
            "redundant-key de gone",
            "placeholder-dropped de c");
  }

  @Test
  void pruneRemovesAnUnusedKeyFromMainAndItsFlavors() {
    Case given = emptyCase();
    write(
        given,
        "src/main/res/values",
        "used_one=A",
        "used_two=B",
        "old_title=Old",
        "kept_by_paid=K");
    write(given, "src/main/res/values-de", "used_one=Ah", "old_title=Alt");
    write(given, "src/main/res/values-de-land", "used_one=Breit", "old_title=Alt und breit");
    write(given, "src/demo/res/values-es", "used_one=Uno", "old_title=Viejo");
    given
        .cli()
        .writeFile(
            "src/paid/res/values/strings.xml",
            """
        <resources xmlns:tools="http://schemas.android.com/tools">
        <string name="old_title">Old and paid</string>
        <string name="kept_by_paid" tools:ignore="UnusedResources">Kept</string>
        </resources>
        """);
    given
        .cli()
        .writeFile("src/main/java/A.kt", "val a = listOf(R.string.used_one, R.string.used_two)\n");
    given.cli().run("prune . --sources . --write").assertSucceeded();
    for (String folder :
        List.of(
            "main/res/values",
            "main/res/values-de",
            "main/res/values-de-land",
            "demo/res/values-es",
            "paid/res/values")) {
      String file = given.cli().readFile("src/" + folder + "/strings.xml");
      assertThat(file).doesNotContain("old_title");
      assertThat(file).contains(folder.startsWith("paid") ? "kept_by_paid" : "used_one");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"resources.properties", "tools:locale"})
  void theBaseLocaleIsTheDeclaredOne(String declaration) {
    Case given = Case.of("mobile/android-base-locale", root);
    if (declaration.equals("tools:locale")) {
      given.cli().writeFile("res/resources.properties", "");
    } else {
      write(given, "res/values", "hi=Olá");
    }
    assertThat(given.found()).isEmpty();
    given.cli().run("convert res --to strings --output out").assertSucceeded();
    assertThat(given.cli().readFile("out/pt-BR.lproj/Localizable.strings")).contains("Olá");
    assertThat(given.cli().readFile("out/en.lproj/Localizable.strings")).contains("Hello");
    assertThat(given.app("res").translations().baseLocale())
        .isEqualTo(Locale.forLanguageTag("pt-BR"));
  }

  @Test
  void aVersionThatEveryDeviceHasApplies() {
    Case given = Case.of("mobile/android-version-qualifier", root);
    write(given, "res/values-v31", "title=Newest");
    assertThat(given.found()).isEmpty();
    GeneratedCode app = given.app("res");
    assertThat(app.callAccessor("L10n.title", "en")).isEqualTo("New");
    assertThat(app.callAccessor("L10n.title", "de")).isEqualTo("Neu");

    given.cli().writeFile("build.gradle.kts", "android { defaultConfig { minSdk = 31 } }\n");
    assertThat(given.app("res").callAccessor("L10n.title", "en")).isEqualTo("Newest");
  }

  @Test
  void anOverlayKeepsTheNameThatADirectiveBelowItGives() {
    Case given = emptyCase();
    given
        .cli()
        .writeFile(
            "res/values/strings.xml",
            "<resources>\n<!-- l10ngen:name heading -->\n<string name=\"title\">Old</string>\n</resources>");
    write(given, "res/values-v21", "title=New");
    assertThat(given.app("res").callAccessor("L10n.heading", "en")).isEqualTo("New");
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "app/src/main/res core/src/main/res"})
  void theModulesOfAnAppConvertIntoOneTable(String inputs) {
    Case given = Case.of("mobile/convert-modules", root);
    write(given, "app/src/debug/res/values", "a=Debug apple");
    write(given, "app/src/paid/res/values", "b=Paid bean");
    write(given, "core/src/androidTest/res/values", "b=Test bean");
    given.cli().run("convert " + inputs + " --to properties --output out").assertSucceeded();
    assertThat(given.cli().readFile("out/messages.properties").lines().toList())
        .containsAtLeast("a=Apple", "b=Bean");
  }

  @Test
  void anAppOverridesItsLibrariesAndTwoLibrariesConflict() {
    Case given = emptyCase();
    given.cli().writeFile("shop/build.gradle", "plugins { id 'com.android.application' }\n");
    write(given, "shop/src/main/res/values", "name=Shop");
    write(given, "cart/src/main/res/values", "name=Cart", "ok=OK", "done=Done");
    write(given, "cart/src/main/res/values-de", "name=Korb", "ok=Gut", "done=Fertig");
    write(given, "pay/src/main/res/values", "ok=OK", "done=Paid");
    CliRunner.Result result = given.cli().run("convert . --to properties --output out");
    result.assertSucceeded();
    assertThat(given.cli().readFile("out/messages.properties").lines().toList())
        .containsAtLeast("name=Shop", "done=Done");
    assertThat(given.cli().readFile("out/messages_de.properties")).contains("name=Korb");
    assertThat(
            result
                .err()
                .lines()
                .filter(it -> it.contains("warning: "))
                .map(it -> it.replaceFirst(".*warning: ", ""))
                .toList())
        .containsExactly(
            "\"done\" has another text in the module cart, which is used instead of this one [duplicate-key]");
  }

  @Test
  void theOnlyArgumentOfAPluralWithEqualItemsIsItsNumber() {
    Case given = emptyCase();
    String plural =
        "<resources><plurals name=\"left\"><item quantity=\"one\">%s</item><item quantity=\"other\">%s</item></plurals></resources>";
    given
        .cli()
        .writeFile("res/values/strings.xml", plural.formatted("%1$s remaining", "%1$s remaining"));
    given
        .cli()
        .writeFile("res/values-de/strings.xml", plural.formatted("Eines übrig", "%1$s übrig"));
    given.cli().writeFile("res/values-fi/strings.xml", plural.formatted("1 jäljellä", "jäljellä"));
    assertThat(given.found()).containsExactly("placeholder-dropped fi left");
  }

  @Test
  void aMissingKeyIsReportedAtItsFileAndAnEarlierBaselineStillHidesIt() {
    Case given = emptyCase();
    given.cli().writeFile("res/resources.properties", "unqualifiedResLocale=en-US\n");
    write(given, "res/values", "a=A", "b=It's");
    write(given, "res/values-de", "b=Be");
    for (String folder : List.of("values", "values-de")) {
      given
          .cli()
          .writeFile(
              "res/" + folder + "/extra.xml",
              "<resources><string name=\"c\">" + folder + "</string></resources>");
    }
    assertThat(given.found()).containsExactly("missing-key de a", "apostrophe en-US b");
    assertThat(given.text()).contains("values-de/strings.xml:1:1: warning: \"a\" is missing");
    // Release 0.2.0 wrote this baseline for these files.
    given
        .cli()
        .writeFile(
            "baseline.json",
            """
        {
          "baselineVersion": 1,
          "accepted": [
            {
              "file": "res/values-de/extra.xml",
              "rule": "missing-key",
              "locale": "de",
              "keys": [
                "a"
              ]
            },
            {
              "file": "res/values/strings.xml",
              "rule": "apostrophe",
              "locale": "en",
              "keys": [
                "b"
              ]
            }
          ]
        }
        """);
    assertThat(given.found("--baseline", "baseline.json")).isEmpty();
  }

  @Test
  void aNamedParameterMayBeFormattedAlthoughTheOthersAreShown() {
    Case given = emptyCase();
    write(given, "res/values", "title=Updates", "summary=Only on %s");
    given
        .cli()
        .writeFile(
            "A.kt",
            "val a = ListSetting(title = stringResource(R.string.title), subtitle = stringResource(R.string.summary), enabled = true)\n");
    assertThat(given.found("--sources", ".")).isEmpty();
  }

  @Test
  void pruneLeavesConvertedFilesToTheirSource() {
    Case given = emptyCase();
    given
        .cli()
        .writeFile("ios/en.lproj/Localizable.strings", "title = Title; done = Done; old = Old;");
    given.cli().writeFile("android/A.kt", "val a = listOf(R.string.title, R.string.done)\n");
    given.cli().run("convert ios --to android --output android/res").assertSucceeded();
    assertThat(given.cli().run("prune android --sources android --write").err())
        .contains("Prune their source");
    given.cli().run("convert ios --to android --output android/res --check").assertSucceeded();
  }
}
