package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.CompilationSubject;
import dev.l10ngen.core.io.PortablePath;
import dev.l10ngen.core.io.Sha256;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.PluralFileFixtures;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.FixtureProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest {
  private static final String TO_ANDROID = "convert in --to android --output res";

  private CliRunner cli;

  @BeforeEach
  void start(@TempDir Path folder) {
    cli = new CliRunner(folder);
  }

  private CliRunner strings(String tag, String... lines) {
    return cli.writeFile("in/" + tag + ".lproj/Localizable.strings", String.join("\n", lines));
  }

  private List<String> files(String folder) {
    return FileHelpers.findFiles(cli.folder().resolve(folder), "").stream()
        .map(it -> PortablePath.relativize(cli.folder().resolve(folder), it))
        .toList();
  }

  @Test
  void writesAndroidsSpellingOfPlaceholdersEscapesAndLocales() {
    strings(
        "en",
        "/* On the first screen. */",
        "\"home.greeting\" = \"It's %@: %d%%\";",
        "\"Open…\" = \" @50% \";",
        "\"class\" = \"?\";");
    Stream.of("he", "pt-BR", "zh-Hans", "es-419")
        .forEach(tag -> strings(tag, "\"class\" = \"" + tag + "\";"));

    cli.run(TO_ANDROID).assertSucceeded();

    assertThat(files("res"))
        .containsExactly(
            "values/strings.xml",
            "values-iw/strings.xml",
            "values-pt-rBR/strings.xml",
            "values-b+zh+Hans/strings.xml",
            "values-b+es+419/strings.xml");
    assertThat(cli.readFile("res/values/strings.xml").lines().skip(3).toList())
        .containsExactly(
            "    <!-- Key: Open… -->",
            // The suffix is the start of the key's SHA-256 hash.
            "    <string name=\"open_"
                + Sha256.hex("Open…".getBytes(UTF_8)).substring(0, 8)
                + "\" formatted=\"false\">\\u0020@50%\\u0020</string>",
            "    <!-- Key: class -->",
            "    <string name=\"class_\">\\?</string>",
            "    <!-- On the first screen. -->",
            "    <string name=\"home_greeting\">It\\'s %1$s: %2$,d%%</string>",
            "</resources>")
        .inOrder();
  }

  @Test
  void keysThatWouldShareANameAreKeptApart() {
    strings("en", "\"a.b\" = \"1\";", "\"a_b\" = \"2\";", "\"a-b\" = \"3\";");

    String stderr = cli.run(TO_ANDROID).err();

    assertThat(stderr).contains("\"a.b\" would have the same name on Android as another key: a_b");
    assertThat(cli.readFile("res/values/strings.xml"))
        .containsMatch("(?s)\"a_b_\\p{XDigit}{8}\">3<.*\"a_b_\\p{XDigit}{8}\">1<.*\"a_b\">2<");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '~',
      textBlock =
          """
      {0,plural,one{# a} other{# as}} {1,plural,one{b} other{bs}} ^ android ^ by a second number   ^ "other">%1$,d as bs<
      {0,plural,=0{None} one{# a} other{# as}}                    ^ android ^ the number 0         ^ "other">%1$,d as<
      {0,plural,=7{A week} one{# day} other{# days}}              ^ strings ^ the number 7         ^ <string>%1$lld days<
      {0,select,f{Her} other{Their}} {1}                          ^ strings ^ by a keyword         ^ "Their %2$@"
      {0,selectordinal,one{#st} other{#th}}                       ^ android ^ an ordinal number    ^ >%1$,dth<
      On {0,date,long}                                            ^ android ^ {0,date,long}        ^ >On %1$s<
      {0,number,#.#} km                                           ^ android ^ {0,number,#.#}       ^ >%1$.1f km<
      In {0,number,#}                                             ^ strings ^ thousands separators ^ "In %1$lld"
      """)
  void saysWhatItCannotWriteAndWhatItWrote(
      String pattern, String format, String reported, String written) {
    cli.writeFile("in/messages.properties", "key=" + pattern);

    String stderr = cli.run("convert in --output out --to " + format).err();

    assertThat(stderr)
        .containsMatch("messages.properties:1:\\d+: warning: \"key\" .*\\[conversion]");
    assertThat(stderr).contains(reported);
    assertThat(stderr).contains("Written instead");
    assertThat(
            files("out").stream()
                .map(it -> cli.readFile("out/" + it))
                .collect(Collectors.joining()))
        .contains(written);
  }

  @Test
  void aChoiceThatIsAPluralLosesNothing() {
    cli.writeFile(
        "in/messages.properties",
        "key={0} has {1,choice,0#no files|1#one file|1<{1,number,integer} files}");

    assertThat(cli.run("convert in --to strings --output out").err()).doesNotContain("warning");
    assertThat(cli.readFile("out/en.lproj/Localizable.stringsdict").replaceAll("\\s*\\n\\s*", ""))
        .contains(
            "<key>zero</key><string>no files</string><key>one</key><string>one file</string><key>other</key><string>%2$lld files</string>");
  }

  @Test
  void anInvalidTranslationIsOmittedAndEveryPluralHasOther() {
    strings("en", "\"a\" = \"%@\";");
    strings("pl", "\"a\" = \"%d\";");
    cli.writeFile(
        "in/en.lproj/Localizable.stringsdict",
        PluralFileFixtures.plist(
            PluralFileFixtures.plural(
                "b",
                "%#@n@",
                PluralFileFixtures.variable("n", "d", "one=%d day", "other=%d days"))));
    cli.writeFile(
        "in/pl.lproj/Localizable.stringsdict",
        PluralFileFixtures.plist(
            PluralFileFixtures.plural(
                "b",
                "%#@n@",
                PluralFileFixtures.variable(
                    "n", "d", "one=%d dzień", "few=%d dni", "many=%d dni!"))));

    assertThat(cli.run(TO_ANDROID).err()).contains("\"a\" has a text in pl that is invalid");
    assertThat(cli.readFile("res/values-pl/strings.xml")).doesNotContain("name=\"a\"");
    assertThat(cli.readFile("res/values-pl/strings.xml"))
        .contains("<item quantity=\"other\">%1$,d dni!</item>");
  }

  @ParameterizedTest
  @CsvSource({
    "android, values/strings.xml",
    "strings, en.lproj/Localizable.strings",
    "xcstrings, Localizable.xcstrings",
    "properties, messages.properties"
  })
  void keepsItsOwnFilesUpToDateAndNoOthers(String format, String baseFile) throws IOException {
    String convert = "convert in --output out --to " + format;
    strings("en", "\"a\" = \"First\";");
    strings("de", "\"a\" = \"Erste\";");
    cli.writeFile("out/" + baseFile, "by hand");

    assertThat(cli.run(convert).assertFailed()).contains("not one that L10nGen wrote");
    assertThat(files("out")).containsExactly(baseFile);
    assertThat(cli.readFile("out/" + baseFile)).isEqualTo("by hand");
    cli.run(convert + " --force").assertSucceeded();
    cli.run(convert + " --check").assertSucceeded();

    strings("en", "\"a\" = \"Second\";");
    Files.delete(cli.folder().resolve("in/de.lproj/Localizable.strings"));
    assertThat(cli.run(convert + " --check").assertFailed()).contains("out of date");
    assertThat(cli.readFile("out/" + baseFile)).contains("First");
    cli.run(convert).assertSucceeded();
    assertThat(cli.readFile("out/" + baseFile)).contains("Second");
    assertThat(
            files("out").stream()
                .map(it -> cli.readFile("out/" + it))
                .collect(Collectors.joining()))
        .doesNotContain("Erste");
    assertThat(cli.hasFile("out/de.lproj") || cli.hasFile("out/values-de")).isFalse();
  }

  @Test
  void aCopyOfOurFileAndAnEditedCatalogAreTheUsers() {
    strings("en", "\"a\" = \"A\";");
    cli.run(TO_ANDROID).assertSucceeded();
    cli.run("convert in --to xcstrings --output out").assertSucceeded();
    cli.writeFile("res/values-fr/strings.xml", cli.readFile("res/values/strings.xml"));
    cli.writeFile(
        "out/Localizable.xcstrings",
        cli.readFile("out/Localizable.xcstrings").replace("\"A\"", "\"Edited\""));

    cli.run(TO_ANDROID).assertSucceeded();

    assertThat(cli.hasFile("res/values-fr/strings.xml")).isTrue();
    assertThat(cli.run("convert in --to xcstrings --output out").assertFailed())
        .contains("not one that L10nGen wrote");
  }

  @Test
  void aConvertedBundleIsReadAsIcuUnlessAnotherSyntaxIsStated() {
    strings("en", "\"a\" = \"It's %@\";");
    cli.run("convert in --to properties --output out").assertSucceeded();
    cli.writeFile(
        "out/messages.properties", cli.readFile("out/messages.properties") + "b=It's {0}\n");

    cli.run("convert out --to strings --output icu").assertSucceeded();
    cli.run("convert out --to strings --output plain --option syntax=plain").assertSucceeded();

    assertThat(cli.readFile("icu/en.lproj/Localizable.strings")).contains("\"b\" = \"It's %1$@\";");
    assertThat(cli.readFile("plain/en.lproj/Localizable.strings"))
        .contains("\"b\" = \"It's {0}\";");
  }

  @Test
  void neverReplacesItsSourceOrReadsItsOutput() {
    cli.writeFile("in/messages.properties", "a=A");

    assertThat(cli.run("convert in --to properties --output in --force").assertFailed())
        .contains("also an input");
    cli.run("convert . --to strings --output ios").assertSucceeded();
    cli.writeFile("in/messages.properties", "a=B")
        .run("convert . --to strings --output ios")
        .assertSucceeded();
    assertThat(cli.readFile("ios/en.lproj/Localizable.strings")).contains("\"B\"");
  }

  @Test
  void theAnnotationConvertsOnEachBuild() throws IOException {
    FixtureProject project =
        new FixtureProject(cli.folder())
            .annotatePackage(
                "value = \"Localizable.strings\", convertTo = {\"properties\", \"android=../app/res\"}")
            .writeStrings("en", "\"a\" = \"A\";")
            .writeStrings("de", "\"a\" = \"Ä\";");
    String output = "-Al10ngen.templateOutput=" + cli.folder().resolve("ios");

    project.compileAndLoad(output);
    assertThat(files("app/res")).containsExactly("values/strings.xml", "values-de/strings.xml");
    assertThat(cli.readFile("ios/properties/messages_de.properties")).contains("a=\\u00C4");

    Files.delete(project.resourcesFolder().resolve("de.lproj/Localizable.strings"));
    Files.delete(project.resourcesFolder().resolve("de.lproj"));
    project.compileAndLoad(output);
    assertThat(files("app/res")).containsExactly("values/strings.xml");

    CompilationSubject.assertThat(project.compile())
        .hadErrorContaining("the compiler cannot write to \"../app/res\"");
    project.annotatePackage("value = \"Localizable.strings\", convertTo = \"android\"");
    assertThat(
            FileHelpers.readString(
                project.compileAndLoad().sourceFile("android/values/strings.xml")))
        .contains("<string name=\"a\">A</string>");
    project.annotatePackage("value = \"Localizable.strings\", convertTo = \"gettext\"");
    CompilationSubject.assertThat(project.compile())
        .hadErrorContaining("Use one of: strings, xcstrings, properties, android, compose.");
  }
}
