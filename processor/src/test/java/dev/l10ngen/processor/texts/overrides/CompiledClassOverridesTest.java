package dev.l10ngen.processor.texts.overrides;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.l10ngen.core.compile.CompiledTables;
import dev.l10ngen.core.compile.TableCompiler;
import dev.l10ngen.core.engine.TableSet;
import dev.l10ngen.core.engine.TableSetChecker;
import dev.l10ngen.core.format.ReadScope;
import dev.l10ngen.core.testing.CompiledApp;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.TableHelpers;
import dev.l10ngen.overrides.OverrideFinding;
import dev.l10ngen.overrides.TextOverrides;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import dev.l10ngen.runtime.Message;
import dev.l10ngen.runtime.Translations;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests overrides with classes that javac has generated, and checking them against an app's jar.
 */
class CompiledClassOverridesTest {
  @TempDir Path root;

  private FixtureProject project() {
    return new FixtureProject(root)
        .annotatePackage(
            "value = \"messages.properties\", deferred = true, isolateArguments = true")
        .writeResource(
            "messages.properties",
            "title=Shop\n# l10ngen:params String name, int count\ncart={0} has {1} items\n")
        .writeResource("messages_de.properties", "title=Laden\ncart={0} hat {1} Artikel\n");
  }

  @Test
  void accessorsAndEarlierMessagesSeeAnOverride() {
    GeneratedCode app = project().compileAndLoad();
    Message message = (Message) app.callStatic("L10n.cart", "Ann", 2);
    TextOverrides.of(
            app.translations(),
            Map.of(Locale.GERMAN, Map.of("title", "Geschäft", "cart", "{1} für {0}")))
        .install();

    assertThat(app.callAccessor("L10n.title", "de")).isEqualTo("Geschäft");
    assertThat(message.format(Locale.GERMAN)).isEqualTo("2 für Ann");
    assertThat(app.callAccessor("L10n.cart", "de", "דן", 2)).isEqualTo("2 für \u2068דן\u2069");
    TextOverrides.showingKeys(app.translations())
        .runIn(() -> assertThat(message.format()).isEqualTo("cart(Ann, 2)"));
  }

  @Test
  void anIcuMessageOfAndroidIsOverriddenInItsOwnSyntax() {
    String strings = "<resources><string name=\"retry\">%s</string></resources>";
    GeneratedCode app =
        new FixtureProject(root)
            .annotatePackage("\"values\"")
            .writeResource(
                "values/strings.xml",
                strings.formatted("{wait, plural, one {# hour} other {# hours}}"))
            .compileAndLoad();
    FileHelpers.write(
        root.resolve("texts/values-de/strings.xml"),
        strings.formatted("{wait, plural, one {# Stunde} other {# Stunden}}"));
    TextOverrides overrides =
        TextOverrides.load(app.translations(), root.resolve("texts"))
            .plus(
                TextOverrides.of(
                    app.translations(),
                    Map.of(
                        Locale.FRENCH,
                        Map.of("retry", "{wait, plural, one {# h} many {# h} other {# h}}"),
                        Locale.ITALIAN,
                        Map.of("retry", "{attesa} ore"))));
    assertThat(
            overrides.findings().stream()
                .map(it -> it.rule() + " " + it.locale().orElseThrow())
                .toList())
        .containsExactly("placeholder-mismatch it");
    overrides.install();
    assertThat(app.callAccessor("L10n.retry", "de", 2)).isEqualTo("2 Stunden");
    assertThat(app.callAccessor("L10n.retry", "fr", 2)).isEqualTo("2 h");
    assertThat(app.callAccessor("L10n.retry", "it", 2)).isEqualTo("2 hours");
  }

  @ParameterizedTest
  @CsvSource({"composeResources, values, values-de", "moko-resources, base, de"})
  void aFolderOfOverridesHasTheDialectOfItsName(String name, String base, String german) {
    String strings = "<resources><string name=\"say\">%s</string></resources>";
    GeneratedCode app =
        new FixtureProject(root)
            .annotatePackage('"' + name + '"')
            .writeResource(name + "/" + base + "/strings.xml", strings.formatted("Say %1$s"))
            .compileAndLoad();
    FileHelpers.write(
        root.resolve(name + "/" + german + "/strings.xml"), strings.formatted("Sag's: \"%1$s\""));
    TextOverrides overrides = TextOverrides.load(app.translations(), root.resolve(name));
    assertThat(overrides.findings()).isEmpty();
    overrides.install();
    assertThat(app.callAccessor("L10n.say", "de", "ja")).isEqualTo("Sag's: \"ja\"");
  }

  @Test
  void aTranslationIsNotACodeChange() {
    FixtureProject project = project();
    GeneratedCode before = project.compileAndLoad();
    GeneratedCode after =
        project
            .writeResource("messages_de.properties", "title=Geschäft\ncart={1} für {0}\n")
            .writeResource("messages_fr.properties", "title=Boutique\ncart={0} : {1}\n")
            .compileAndLoad();
    assertThat(FileHelpers.readBytes(after.sourceFile("L10n.java")))
        .isEqualTo(FileHelpers.readBytes(before.sourceFile("L10n.java")));

    FileHelpers.copyFolder(
        after.classesFolder().resolve("META-INF"), before.classesFolder().resolve("META-INF"));
    assertThat(before.callAccessor("L10n.title", "de")).isEqualTo("Geschäft");
    assertThat(before.callAccessor("L10n.title", "fr")).isEqualTo("Boutique");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name=Shop\n# l10ngen:params String name, int count\ncart={0} has {1} items\n",
        "title=Shop\n# l10ngen:params String name, long count\ncart={0} has {1} items\n",
        "title=Shop\n# l10ngen:params int count, String name\ncart={1} has {0} items\n"
      })
  void aClassRefusesTablesWithOtherKeysOrSignatures(String base) {
    FixtureProject project = project();
    GeneratedCode before = project.compileAndLoad();
    GeneratedCode after =
        GeneratedCode.of(project.writeResource("messages.properties", base).compile());
    FileHelpers.copyFolder(
        after.classesFolder().resolve("META-INF"), before.classesFolder().resolve("META-INF"));

    assertThat(assertThrows(IllegalStateException.class, () -> before.translations().locales()))
        .hasMessageThat()
        .contains("is from a different build");
  }

  @Test
  void checkReportsWhatTheAppWouldReject() throws IOException {
    Path classes = project().compileAndLoad().classesFolder();
    Map<String, byte[]> library = new HashMap<>();
    FileHelpers.findFiles(classes, "")
        .forEach(it -> library.put(classes.relativize(it).toString(), FileHelpers.readBytes(it)));
    FileHelpers.write(root.resolve("plain.jar"), zip(library));
    FileHelpers.write(root.resolve("boot.jar"), zip(Map.of("BOOT-INF/lib/shop.jar", zip(library))));
    CliRunner cli =
        new CliRunner(root)
            .writeFile("good/messages_de.properties", "title=Geschäft\n")
            .writeFile("bad/messages_de.properties", "title=Neu\ncart={0} {1} {2}\n");

    for (Object app : List.of("plain.jar", "boot.jar", classes)) {
      assertThat(cli.run("check good --overrides-for", app).assertSucceeded())
          .contains("the app accepts 1 text from");
      CliRunner.Result bad = cli.run("check bad --overrides-for", app);
      assertThat(bad.exitCode()).isEqualTo(1);
      assertThat(bad.out())
          .containsMatch("messages_de.properties:2:\\d+: error: \"cart\" has no argument 2");
    }
    assertThat(cli.run("check good --overrides-for good/messages_de.properties").assertFailed())
        .contains("this is not a jar or folder");
    assertThat(cli.run("check good --overrides-for plain.jar --rules markup=off").assertFailed(2))
        .contains("can be used only with");
    assertThat(
            cli.run(
                    "check good --overrides-for",
                    Prerequisites.projectRoot()
                        .resolve("processor/src/test/resources/tables-v2.jar"))
                .out())
        .contains("generated by L10nGen 0.2.0 or earlier");
  }

  private static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** Live reload loads an app's own files over its compiled texts, which must change no text. */
  @ParameterizedTest
  @CsvSource({
    "home-assistant,Localizable.strings",
    "utm,Localizable.strings",
    "rectangle,.",
    "faf,messages.properties",
    "mojito,messages.properties",
    "jenkins/hudson,Messages.properties",
    "petclinic,messages.properties",
    "thunderbird,values",
    "wikipedia,values"
  })
  void aRealAppsOwnFilesChangeNothing(String folder, String input) {
    Path files = Prerequisites.corpusPath(folder);
    TableSet tables =
        TableSetChecker.removeInvalidEntries(
            TableHelpers.readSet(files, ReadScope.ALL_LOCALES, input));
    CompiledTables compiled =
        TableCompiler.compile(
            CompiledApp.CLASS_NAME, tables.tables(), tables::originOf, tables.keys(), false);
    Translations translations = CompiledApp.load(compiled).translations();
    List<String> before = allTexts(translations);
    TextOverrides overrides = TextOverrides.load(translations, files);

    assertThat(before).isNotEmpty();
    List<String> after = overrides.callIn(() -> allTexts(translations));
    assertThat(after.size()).isEqualTo(before.size());
    assertThat(
            IntStream.range(0, before.size())
                .filter(i -> !after.get(i).equals(before.get(i)))
                .mapToObj(i -> before.get(i) + " became " + after.get(i))
                .toList())
        .isEmpty();
    assertThat(overrides.findings().stream().filter(OverrideFinding::isRejected).count())
        .isLessThan(before.size() / 10L);
  }

  private static List<String> allTexts(Translations translations) {
    List<String> texts = new ArrayList<>();
    for (Locale locale : translations.locales()) {
      translations
          .tables()
          .forEach(
              table ->
                  table
                      .keys()
                      .forEach(
                          key -> texts.add(locale + " " + key + " " + table.resolve(locale, key))));
    }
    return texts;
  }
}
