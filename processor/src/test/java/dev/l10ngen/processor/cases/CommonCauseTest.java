package dev.l10ngen.processor.cases;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.CliRunner;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that many findings with one cause are reported as one, and can still be silenced. */
class CommonCauseTest {
  @TempDir Path root;

  private Case of(String name) {
    return Case.of("mobile/" + name, root);
  }

  private static String resources(String... keys) {
    return Stream.of(keys)
        .map(key -> "<string name=\"" + key + "\">Some text</string>")
        .collect(Collectors.joining("", "<resources>", "</resources>"));
  }

  @Test
  void fileThatNoLocaleTranslates() {
    Case given = of("untranslated-file");
    assertThat(given.found())
        .containsExactly("missing-key de mode_values", "missing-key de db_file");

    given.cli().writeFile("res/values-fr/strings.xml", resources("hello_user"));
    assertThat(given.found()).containsExactly("missing-key en", "missing-key en");
    assertThat(given.text()).contains("no locale translates any text of setup.xml");
    assertThat(given.found("--rules", "missing-key=error"))
        .containsExactly("error missing-key en", "error missing-key en");
    assertThat(given.found("--ignore", "db_*")).containsExactly("missing-key en");

    given.cli().writeFile("res/values-fr/strings.xml", resources("hello_user", "db_file"));
    assertThat(given.found()).containsExactly("missing-key en", "missing-key de db_file");
  }

  @Test
  void tableThatNoLocaleTranslates() {
    CliRunner cli = new CliRunner(root).writeFile("en.lproj/Debug.strings", "log = Log;");
    for (String locale : List.of("en", "de", "fr")) {
      cli.writeFile(locale + ".lproj/Localizable.strings", "ok = OK;");
    }
    assertThat(new Case(root).found()).containsExactly("missing-file en");
    cli.writeFile("de.lproj/Debug.strings", "log = Protokoll;");
    assertThat(new Case(root).found()).containsExactly("missing-file fr");
  }

  @Test
  void textWithoutLettersIsMissingOnlyIfAnotherLocaleHasIt() {
    new CliRunner(root)
        .writeFile("messages.properties", "ok=OK\nslash=/\ncolon=:")
        .writeFile("messages_de.properties", "ok=Gut")
        .writeFile("messages_fr.properties", "ok=Bon\ncolon=\\ :");
    assertThat(new Case(root).found()).containsExactly("missing-key de colon");
  }

  @Test
  void twoFilesForOneLocale() {
    new CliRunner(root)
        .writeFile("messages.properties", "a=One\nb=Two")
        .writeFile("messages_id.properties", "a=Satu\nb=Dua")
        .writeFile("messages_in.properties", "a=Esa\nb=Dwi");
    assertThat(new Case(root).found()).containsExactly("duplicate-key");
  }

  @Test
  void localeThatXcodeDoesNotShip() {
    Case given = of("unshipped-locale");
    assertThat(given.found()).containsExactly("unshipped-locale la");

    given
        .cli()
        .writeFile("en.lproj/Menu.strings", "open = \"Open %@\";")
        .writeFile("la.lproj/Menu.strings", "open = \"%d\"; old = x;");
    assertThat(given.found()).containsExactly("unshipped-locale la");
    assertThat(given.found("--rules", "unshipped-locale=off")).isEmpty();
    given
        .cli()
        .writeFile("V.swift", "NSLocalizedString(\"open\", tableName: \"Menu\", comment: \"\")");
    assertThat(given.cli().run("prune . --sources . --remove old").out())
        .contains("+open = \"%d\";");

    given.cli().writeFile("la.lproj/Menu.strings", "open = \"");
    assertThat(given.found()).containsExactly("unshipped-locale la", "error syntax la open");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          App.xcodeproj/project.pbxproj   | knownRegions = (en, "la");
          App.xcodeproj/project.pbxproj   | knownRegions = (en); path = la.lproj/Localizable.stringsdict;
          App.xcodeproj/project.pbxproj   | knownRegions = (en); isa = PBXFileReference; path = en.lproj/Other.strings;
          App.xcodeproj/project.pbxproj   | knownRegions = (en
          Other.xcodeproj/project.pbxproj | knownRegions = (la);
          Package.swift                   | let package = Package()
          """)
  void localeThatXcodeMayShip(String file, String content) {
    Case given = of("unshipped-locale");
    given.cli().writeFile(file, content).writeFile("la.lproj/Localizable.strings", "a = Malum;");
    assertThat(given.found()).containsExactly("missing-key la b", "missing-key la c");
  }

  @Test
  void convertedFilesHaveEveryLocale() {
    assertThat(
            of("unshipped-locale")
                .cli()
                .run("convert . --to android -o", root.resolve("res"))
                .err())
        .doesNotContain("unshipped-locale");
  }

  /** Returns an app with a library, in both of which three locales lack a key. */
  private Case androidApp(String script) {
    CliRunner cli =
        new CliRunner(root)
            .writeFile("settings.gradle", "include ':app', ':lib'")
            .writeFile("app/build.gradle", "plugins { id 'com.android.application' }\n" + script)
            .writeFile("lib/build.gradle.kts", "plugins { id(\"com.android.library\") }");
    for (String module : List.of("app", "lib")) {
      cli.writeFile(module + "/src/main/res/values/strings.xml", resources("ok", module));
      for (String locale : List.of("de", "fr-rCA", "pt")) {
        cli.writeFile(module + "/src/main/res/values-" + locale + "/strings.xml", resources("ok"));
      }
    }
    return new Case(root);
  }

  // With -c fr,pt-rBR, aapt2 keeps values-pt and drops values-de and values-fr-rCA.
  @ParameterizedTest
  @ValueSource(
      strings = {
        "android { defaultConfig { resConfigs 'fr',\n 'pt-rBR', 'xxhdpi' // 'de'\n } }",
        "android.defaultConfig.resourceConfigurations += ['fr', 'pt-rBR']",
        "android {\n androidResources {\n localeFilters.addAll(\n listOf(\"fr\", \"pt-rBR\",),\n )\n }\n }",
        "android { defaultConfig { resConfig 'fr' }\n productFlavors { br { resConfig 'pt-rBR' } } }",
        "android { defaultConfig { if (ci) { resConfigs 'fr' } else { resConfigs 'pt-rBR' } } }"
      })
  void localesThatGradleFiltersOut(String script) {
    assertThat(androidApp(script).found())
        .containsExactly(
            "unshipped-locale de",
            "unshipped-locale fr-CA",
            "missing-key pt app",
            "missing-key pt lib");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "android { defaultConfig { /* resConfigs 'en' */ } }",
        "android { defaultConfig { resConfigs 'xxhdpi' } }",
        "android { defaultConfig { resConfigs 'en'\n resConfigs languages() } }",
        "android { defaultConfig { resConfigs 'en', \"$other\" } }",
        "android { defaultConfig { if (fast) { resConfigs 'en' } } }",
        "android { defaultConfig { if (fast)\n resConfigs 'en'\n } }",
        "android { defaultConfig { if (a) { } else if (b) { resConfigs 'en' } else { resConfigs 'en' } } }",
        "android { productFlavors { dev { resConfigs 'en' } } }",
        "}}} android { defaultConfig { resConfigs(\"en"
      })
  void filtersThatDoNotDecide(String script) {
    assertThat(androidApp(script).found()).hasSize(6);
  }

  @Test
  void libraryShipsWhatAnyAppShips() {
    Case given = androidApp("android { defaultConfig { resConfigs 'fr-rCA', 'pt' } }");
    given.cli().writeFile("wear/build.gradle", "android { defaultConfig { applicationId 'a.b' } }");
    assertThat(given.found()).containsAtLeast("unshipped-locale de", "missing-key de lib");
    assertThat(given.found()).doesNotContain("missing-key de app");
  }

  @Test
  void localeThatThePickerLacksKeepsItsFaults() {
    Case given = androidApp("");
    String namespace = " xmlns:android=\"http://schemas.android.com/apk/res/android\">";
    given
        .cli()
        .writeFile(
            "app/src/main/AndroidManifest.xml",
            "<manifest"
                + namespace
                + "<application android:localeConfig=\"@xml/languages\"/></manifest>")
        .writeFile(
            "app/src/main/res/xml/languages.xml",
            "<locale-config"
                + namespace
                + "<locale android:name=\"fr\"/><locale android:name=\"pt-BR\"/></locale-config>")
        .writeFile(
            "app/src/main/res/values-de/strings.xml",
            "<resources><string name=\"ok\"/></resources>");
    assertThat(given.found().stream().filter(it -> it.contains(" de")).toList())
        .containsExactly("unshipped-locale de", "empty-translation de ok");
  }

  /** The case's baseline was written before findings were merged, so it lists each key. */
  @Test
  void earlierBaselineHidesWhatItHid() {
    Case given = of("earlier-baseline");
    assertThat(given.found())
        .containsExactly(
            "unshipped-locale la", "missing-key en", "missing-key en", "duplicate-key");
    assertThat(given.found("--baseline", "baseline.json")).isEmpty();

    given.cli().writeFile("android/res/values/setup.xml", resources("db_file", "db_user"));
    assertThat(given.found("--baseline", "baseline.json")).containsExactly("missing-key en");
  }

  @Test
  void newBaselineAcceptsTheCause() {
    Case given = of("earlier-baseline");
    given.cli().run("check . --baseline baseline.json --update-baseline").assertSucceeded();
    assertThat(given.cli().readFile("baseline.json")).doesNotContain("db_file");
    given
        .cli()
        .writeFile("android/res/values/setup.xml", resources("db_file", "db_user"))
        .writeFile("android/res/values/strings.xml", resources("hello_user", "thanks", "bye"));
    assertThat(given.found("--baseline", "baseline.json"))
        .containsExactly("missing-key de bye", "missing-key fil bye");
  }
}
