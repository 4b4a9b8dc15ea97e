package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.CliRunner;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  private CliRunner cli;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    cli =
        new CliRunner(folder)
            .writeFile("App/en.lproj/Localizable.strings", "count = \"%d apples\";")
            .writeFile("App/fr.lproj/Localizable.strings", "count = \"%@ pommes\";");
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "App", "App/en.lproj", "App/en.lproj/Localizable.strings"})
  void findsTheTranslationsFromAnyPath(String path) {
    CliRunner.Result result = cli.run("check", path);
    assertThat(result.assertSucceeded())
        .containsMatch("fr.lproj/Localizable.strings:1:10: warning: ");
    assertThat(result.err()).isEqualTo("0 errors, 1 warning\n");
  }

  @Test
  void readsTranslationsWhoseBaseIsAStoryboardOrInfoPlist() {
    cli.writeFile("UI/Base.lproj/Main.storyboard", "<document/>")
        .writeFile("UI/de.lproj/Main.strings", "a = b;");
    cli.writeFile("UI/fr.lproj/Main.strings", "a = c;").run("check .").assertSucceeded();

    cli.writeFile("UI/de.lproj/Main.strings", "a = b")
        .writeFile("App/fr.lproj/InfoPlist.strings", "a = b");
    assertThat(cli.run("check .").assertFailed(1)).startsWith("2 errors");
  }

  @Test
  void keepsAFolderApartFromTheFoldersBelowIt() {
    cli.writeFile("App/UI/Base.lproj/Main.storyboard", "<document/>")
        .writeFile("App/UI/de.lproj/Main.strings", "a = b;")
        .writeFile("App/Widget/en.lproj/Localizable.strings", "title = a;")
        .writeFile("App/Pods/Other/en.lproj/Other.strings", "broken");

    assertThat(cli.run("check App").err()).isEqualTo("0 errors, 1 warning\n");
  }

  @Test
  void saysWhenNoTableHasTheBaseLocale() {
    cli.writeFile("Other/de.lproj/Localizable.strings", "a = b;")
        .writeFile("Other/fr.lproj/Localizable.strings", "a = c;");

    assertThat(cli.run("check Other").out()).contains("for the base locale en");
  }

  @Test
  void findsBothKeysOfAChoice() {
    cli.writeFile(
            "App/a.swift", "NSLocalizedString(isOn(a, b) ? \"on\" : \"off\", comment: \"idle\")")
        .writeFile("App/en.lproj/Localizable.strings", "on = a; off = b; idle = c;")
        .writeFile("App/de.lproj/Localizable.strings", "idle = d;");

    assertThat(
            cli.run("check App/en.lproj --sources App")
                .out()
                .lines()
                .filter(it -> it.contains("[unused-key]"))
                .toList())
        .hasSize(1);
  }

  @Test
  void anErrorExitsWithOne() {
    cli.run("check App --warnings-as-errors").assertFailed(1);
    cli.run("check App --rules placeholder-mismatch=error").assertFailed(1);
    cli.run("check App --warnings-as-errors --ignore cou*").assertSucceeded();
    assertThat(cli.writeFile("Empty/a.txt", "").run("check Empty").out())
        .contains("nothing to check");
  }

  @ParameterizedTest
  @CsvSource({"json, {", "sarif, {", "html, <!", "github, ::warning "})
  void standardOutputHoldsTheReportAlone(String format, String start) {
    String report = cli.run("check App --format", format).assertSucceeded();
    assertThat(report).startsWith(start);
    assertThat(report).contains("placeholder-mismatch");
  }

  @Test
  void theExtensionOfAReportDeterminesItsFormat() {
    assertThat(cli.run("check App -o r.sarif").assertSucceeded()).isEmpty();
    assertThat(cli.readFile("r.sarif")).contains("2.1.0");
  }

  @Test
  void aBaselineHidesOldFindingsOnly() {
    cli.run("check App --baseline known.json --update-baseline").assertSucceeded();
    cli.run("check App --baseline known.json --warnings-as-errors").assertSucceeded();
    cli.writeFile("App/de.lproj/Localizable.strings", "count = \"%@\";");
    cli.run("check App --baseline known.json --warnings-as-errors").assertFailed(1);
  }

  @Test
  void targetsMayShareATableNameAndThirdPartyCodeIsSkipped() {
    cli.writeFile("Widget/en.lproj/Localizable.strings", "widget = x;")
        .writeFile("Pods/Lib/en.lproj/Localizable.strings", "broken")
        .writeFile(
            "Code/a.swift",
            "L10n.count(1)\nNSLocalizedString(\"widget\", comment: \"\")\n"
                + "NSLocalizedString(\"nowhere\", comment: \"\")");
    String report =
        cli.run("check . --sources Code --rules placeholder-mismatch=off").assertSucceeded();
    assertThat(report.lines().filter(line -> line.contains("warning:")).toList()).hasSize(1);
    assertThat(report).containsMatch("a.swift:3:.*nowhere.*undefined-key");
  }

  @Test
  void withoutPathsItChecksWhatTheConfigurationNames() {
    cli.writeFile(
        "swiftgen.yml",
        "json: {inputs: ., outputs: {templateName: default, output: J}}\nstrings: {inputs: App/en.lproj, outputs: {templateName: default, output: L}}");
    assertThat(cli.run("check").assertSucceeded()).contains("placeholder-mismatch");
  }

  @Test
  void endsWithACountByRuleAndWhatToFixFirst() {
    cli.writeFile(
        "App/en.lproj/Localizable.strings", "count = \"%d apples\"; a = A; b = B; b = C;");
    assertThat(cli.run("check App").assertSucceeded().replaceAll("(?m)^( +\\d+  \\S+).*", "$1"))
        .endsWith(
            """
            First fix what can crash, or shows a wrong text:
                   1  placeholder-mismatch
            Then what is shown in another language:
                   2  missing-key
            Then what is only clutter:
                   1  duplicate-key
            """);
    assertThat(cli.run("check App --format json").err()).contains("First fix");
  }
}
