package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.CliRunner;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compares the data that Stencil templates receive with the contexts that SwiftGen's own tests
 * expect.
 */
class StencilContextTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "Strings/localizable, strings Strings/Localizable.strings",
    "Strings/multiline, strings Strings/LocMultiline.strings",
    "Strings/multiple, strings Strings/Localizable.strings Strings/LocMultiline.strings",
    "Strings/utf8, strings Strings/LocUTF8.strings",
    "Strings/structuredonly, strings Strings/LocStructuredOnly.strings",
    "Strings/custom-separator, strings Strings/Localizable.strings --option separator=__",
    "Strings/plurals, strings Strings/Localizable.stringsdict",
    "Strings/plurals-advanced, strings Strings/LocPluralAdvanced.stringsdict",
    "Strings/plurals-unsupported, strings Strings/LocPluralUnsupported.stringsdict",
    "Strings/plurals-same-table, strings Strings/Localizable.strings Strings/Localizable.stringsdict",
    "Colors/multiple, colors Colors/extra.txt Colors/colors.clr",
    "XCAssets/all, xcassets XCAssets",
    "IB-iOS/all, ib IB-iOS",
    "IB-macOS/all, ib IB-macOS"
  })
  void equalsSwiftGens(String expected, String arguments) {
    CliRunner cli = new CliRunner(Prerequisites.corpusPath("swiftgen/input"));
    assertThat(AssetFolder.parseYaml(cli.run("context --stencil " + arguments).assertSucceeded()))
        .isEqualTo(
            AssetFolder.parseYaml(
                FileHelpers.readString(
                    Prerequisites.corpusPath("swiftgen/expected/" + expected + ".yaml"))));
  }

  private String eachString(String file, String body) {
    return new CliRunner(folder)
        .writeFile("t.stencil", "{% for s in tables.0.levels.strings %}" + body + ";{% endfor %}")
        .run("strings -p t.stencil", file)
        .assertSucceeded();
  }

  @Test
  void hasSwiftGensTypesEvenWhereTheyAreWrong() {
    new CliRunner(folder)
        .writeFile(
            "A.strings",
            "a = \"not 100% guaranteed\"; b = \"%1$@ %3$d\"; c = \"%10d\"; d = \"%%d\";");
    assertThat(eachString("A.strings", "{{ s.types|join:',' }}")).isEqualTo("Float;String,Int;;;");
  }

  @Test
  void hasBlockCommentsOfUtf8FilesAlone() {
    String text =
        "// line\n\"a\" = \"1\"; /* after a */\n\n\"b\" = \"2\";\n\"c\" = \"/* 3 */\";\n\"d\" = \"4\";";
    FileHelpers.write(folder.resolve("A.strings"), text);
    FileHelpers.write(folder.resolve("Wide.strings"), text.getBytes(StandardCharsets.UTF_16));
    assertThat(eachString("A.strings", "{{ s.comment|default:'-' }}")).isEqualTo("-;after a;-;-;");
    assertThat(eachString("Wide.strings", "{{ s.comment|default:'-' }}")).isEqualTo("-;-;-;-;");
  }

  @Test
  void keepsAPluralWhoseFormsWeCannotType() {
    CliRunner cli =
        new CliRunner(folder)
            .writeFile(
                "A.stringsdict",
                """
                <plist><dict><key>read</key><dict>
                <key>NSStringLocalizedFormatKey</key><string>%#@n@</string>
                <key>n</key><dict>
                <key>NSStringFormatSpecTypeKey</key><string>NSStringPluralRuleType</string>
                <key>NSStringFormatValueTypeKey</key><string>d</string>
                <key>other</key><string>%1$@ is reading</string>
                </dict></dict></dict></plist>""");
    assertThat(eachString("A.stringsdict", "{{ s.key }} {{ s.types }}"))
        .isEqualTo("read [\"Int\"];");
    assertThat(cli.run("strings A.stringsdict -p t.stencil").err()).contains("[plural-form]");
    assertThat(cli.run("strings A.stringsdict").out()).doesNotContain("\"read\"");
  }

  @Test
  void keepsATextWhoseArgumentsWeCannotType() {
    CliRunner cli =
        new CliRunner(folder)
            .writeFile("A.strings", "read = \"%1$d or %1$@\";")
            .writeFile("t.stencil", "");

    assertThat(cli.run("strings A.strings -p t.stencil").err())
        .containsMatch("warning: .*placeholder-conflict");
    assertThat(cli.run("strings A.strings").assertFailed())
        .containsMatch("error: .*placeholder-conflict");
  }

  @Test
  void sortsAssetsByTheirFoldersAndSkipsGroupsWithADot() {
    new AssetFolder(folder)
        .writeImageSet("M.xcassets/cup")
        .writeImageSet("M.xcassets/cup-full")
        .writeImageSet("M.xcassets/v1.0/old")
        .write(
            "t.stencil",
            "{% for a in catalogs.0.assets %}{{ a.name }} {% endfor %}{{ resourceCount.image }}");
    assertThat(new CliRunner(folder).run("xcassets M.xcassets -p t.stencil").assertSucceeded())
        .isEqualTo("cup-full cup 2");
  }

  @ParameterizedTest
  @CsvSource({
    "strings, tables",
    "xcassets, catalogs",
    "colors, palettes",
    "fonts, families",
    "ib, storyboards"
  })
  void aFolderWithNothingToReadGivesAnEmptyList(String kind, String list) {
    CliRunner cli =
        new CliRunner(folder)
            .writeFile("in/notes.md", "")
            .writeFile("t.stencil", "{{ " + list + ".count }}");

    CliRunner.Result result = cli.run(kind + " in -p t.stencil");

    assertThat(result.assertSucceeded()).isEqualTo("0");
    assertThat(result.err()).contains("warning:");
  }
}
