package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.CliRunner;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests reading {@code swiftgen.yml}, and the {@code config} commands that run, create and validate
 * it.
 */
class ConfigTest {
  private static final String ENTRY =
      "strings:\n  inputs: en.lproj\n  outputs: {templateName: default, output: L.swift}\n";
  private CliRunner cli;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    cli = new CliRunner(folder, Map.of("TARGET", "My $App"));
    cli.writeFile("en.lproj/Localizable.strings", "a_b = x;");
  }

  @Test
  void anEntryCanReadTheOutputOfAnEarlierOne(@TempDir Path folder) {
    CliRunner project =
        new CliRunner(folder)
            .writeFile("en.lproj/Localizable.strings", "title = Shop;")
            .writeFile("locale.hbs", "[\"{{baseLocale}}\"]")
            .writeFile(
                "first.hbs", "{{#each files}}{{#each document.data}}{{this}}{{/each}}{{/each}}")
            .writeFile(
                "swiftgen.yml",
                """
                strings: {inputs: en.lproj, outputs: {templatePath: locale.hbs, output: gen/locale.json}}
                json: {inputs: gen/locale.json, outputs: {templatePath: first.hbs, output: first.txt}}
                """);

    project.run("config run").assertSucceeded();

    assertThat(project.readFile("first.txt")).isEqualTo("en");
  }

  @Test
  void runsEveryFormOfEntry() {
    cli.writeFile("tools/in/One.strings", "a_b = x;")
        .writeFile("tools/in/Skipped.strings", "c = x;")
        .writeFile(
            "tools/own.hbs",
            "{{param.on}} {{param.off}} {{join param.list \"+\"}} {{param.deep.x}}")
        .writeFile(
            "tools/s.yml",
            """
            input_dir: in
            output_dir: ../out/${TARGET}
            strings:
              - inputs: [.]
                filter: One\\.strings$
                options: {separator: _}
                outputs:
                  - &first
                    templateName: structured-swift5
                    output: A.swift
                    params: {publicAccess: true, enumName: Texts}
                  - <<: *first
                    output: B.swift
                  - templatePath: own.hbs
                    output: own.txt
                    params: {on: yes, off: no, list: [1, 2], deep: {x: "${TARGET}"}}
              - paths: Skipped.strings
                templateName: flat-swift4
                output: Old.swift
                params:
            """);
    assertThat(cli.run("--config tools/s.yml --quiet").assertFailed(0)).isEmpty();
    String swift = cli.readFile("out/My $App/A.swift");
    assertThat(swift).contains("public enum Texts {\n  public enum A {");
    assertThat(swift).doesNotContain("Skipped");
    assertThat(cli.readFile("out/My $App/B.swift")).isEqualTo(swift);
    assertThat(cli.readFile("out/My $App/own.txt")).isEqualTo("true false 1+2 My $App");
    assertThat(cli.readFile("out/My $App/Old.swift")).contains("internal static var c:");
  }

  @Test
  void runsADataSectionAndStillTakesTheFlagThatSkippedIt() {
    cli.writeFile("a.json", "{\"size\": 2}");
    cli.writeFile(
        "swiftgen.yml",
        "json: {inputs: a.json, outputs: {templateName: inline-swift5, output: J.swift}}\n"
            + ENTRY);
    cli.run("config run --skip-unsupported").assertSucceeded();
    assertThat(cli.readFile("J.swift")).contains("static let size: Int = 2");
    assertThat(cli.readFile("L.swift")).contains("var ab:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "inputs: en.lproj | inputs: ${NOPE} | 2:11: error: the environment variable NOPE",
        "inputs: | input: | Did you mean \"inputs\"?",
        "templateName: default | templateName: a, templatePath: b | 3:12: error: an output needs",
        ", output: L.swift | '' | missing required key \"output\"",
        "inputs: en.lproj | inputs: [en.lproj | this is not valid YAML",
        "inputs: en.lproj | inputs: *nothing | 2:11: error: this is not valid YAML",
        "inputs: en.lproj | inputs: {a: b} | an input must be a string",
        "outputs: | inputs: | 3:3: error: \"inputs\" is set twice",
        "inputs: en.lproj | 'inputs: en.lproj\n  filter: nothing' | matches the filter nothing",
        "en.lproj | fr.lproj | cannot find \"fr.lproj\"",
        "default | flat-swift6 | Did you mean \"flat-swift5\"?",
        "templateName: default | templatePath: my.stencil | my.stencil:1:1: error: this cannot be read",
      })
  void saysWhatIsWrong(String good, String bad, String message) {
    cli.writeFile("swiftgen.yml", ENTRY.replace(good, bad));
    assertThat(cli.run("config lint").assertFailed(1)).contains(message);
    assertThat(cli.run("").assertFailed(1)).contains(message);
    assertThat(cli.hasFile("L.swift")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void readsAFileAsEditorsSaveIt(String encoding) {
    String text = "\uFEFF# \uD83C\uDF4E\r\n" + ENTRY.strip().replace("\n", "\r\n");
    FileHelpers.write(
        cli.folder().resolve("swiftgen.yml"), text.getBytes(Charset.forName(encoding)));
    cli.run("").assertSucceeded();
    assertThat(cli.hasFile("L.swift")).isTrue();
  }

  @Test
  void rejectsAFileThatExceedsALimit() {
    cli.writeFile("swiftgen.yml", "a: " + "[".repeat(5000));
    assertThat(cli.run("").assertFailed(1)).contains("200 levels");
    StringBuilder doubling = new StringBuilder("a0: &a0 [x]\n");
    IntStream.range(1, 40)
        .forEach(i -> doubling.append("a%1$d: &a%1$d [*a%2$d, *a%2$d]\n".formatted(i, i - 1)));
    assertThat(cli.writeFile("swiftgen.yml", doubling.toString()).run("").assertFailed(1))
        .contains("100,000");
  }

  @Test
  void initWritesAConfigurationThatRunsButNeverOverwrites() {
    assertThat(cli.run("").assertFailed(1)).contains("config init");
    cli.run("config init").assertSucceeded();
    assertThat(cli.run("config lint").assertFailed(0))
        .isEqualTo("strings: en.lproj -> L10n.swift\n");
    assertThat(cli.hasFile("L10n.swift")).isFalse();
    cli.run("").assertSucceeded();
    assertThat(cli.hasFile("L10n.swift")).isTrue();
    assertThat(cli.writeFile("swiftgen.yml", ENTRY).run("config init").assertFailed(1))
        .contains("exists");
    assertThat(cli.readFile("swiftgen.yml")).isEqualTo(ENTRY);
  }

  @Test
  void listsFilesForXcode() {
    cli.writeFile("t/own.hbs", "")
        .writeFile("swiftgen.yml", ENTRY.replace("Name: default", "Path: t/own.hbs"));
    cli.run("config generate-xcfilelists --inputs in --outputs out").assertSucceeded();
    assertThat(cli.readFile("in"))
        .isEqualTo(
            """
            # configuration
            $(SRCROOT)/swiftgen.yml

            # strings
            $(SRCROOT)/en.lproj/Localizable.strings
            $(SRCROOT)/t/own.hbs
            """);
    assertThat(cli.readFile("out")).isEqualTo("# strings\n$(SRCROOT)/L.swift\n");
  }

  @Test
  void listsAllThatASandboxMustLetThrough(@TempDir Path folder) {
    new AssetFolder(folder)
        .writeContentsJson("A.xcassets", "{}")
        .writeContentsJson("A.xcassets/b.imageset", "{}");
    CliRunner cli =
        new CliRunner(folder)
            .writeFile("A.xcassets/Empty/.keep", "")
            .writeFile(
                "swiftgen.yml",
                "xcassets: {inputs: A.xcassets, outputs: {templateName: swift5, output: A.swift}}");

    cli.run("config generate-xcfilelists --inputs in").assertSucceeded();

    assertThat(cli.readFile("in").lines().filter(it -> it.contains(".xcassets")).toList())
        .containsExactly(
            "$(SRCROOT)/A.xcassets",
            "$(SRCROOT)/A.xcassets/Contents.json",
            "$(SRCROOT)/A.xcassets/Empty",
            "$(SRCROOT)/A.xcassets/b.imageset/Contents.json");
  }
}
