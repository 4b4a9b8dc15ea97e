package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.Cli;
import dev.l10ngen.processor.testing.Disk;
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

class ConfigTest {
  private static final String ENTRY =
      "strings:\n  inputs: en.lproj\n  outputs: {templateName: default, output: L.swift}\n";
  private Cli cli;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    cli = new Cli(folder, Map.of("TARGET", "My $App"));
    cli.file("en.lproj/Localizable.strings", "a_b = x;");
  }

  @Test
  void runsEveryFormOfEntry() {
    cli.file("tools/in/One.strings", "a_b = x;")
        .file("tools/in/Skipped.strings", "c = x;")
        .file(
            "tools/own.hbs",
            "{{param.on}} {{param.off}} {{join param.list \"+\"}} {{param.deep.x}}")
        .file(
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
    assertThat(cli.run("--config tools/s.yml --quiet").failed(0)).isEmpty();
    String swift = cli.read("out/My $App/A.swift");
    assertThat(swift).contains("public enum Texts {\n  public enum A {");
    assertThat(swift).doesNotContain("Skipped");
    assertThat(cli.read("out/My $App/B.swift")).isEqualTo(swift);
    assertThat(cli.read("out/My $App/own.txt")).isEqualTo("true false 1+2 My $App");
    assertThat(cli.read("out/My $App/Old.swift")).contains("internal static var c:");
  }

  @Test
  void runsADataSectionAndStillTakesTheFlagThatSkippedIt() {
    cli.file("a.json", "{\"size\": 2}");
    cli.file(
        "swiftgen.yml",
        "json: {inputs: a.json, outputs: {templateName: inline-swift5, output: J.swift}}\n"
            + ENTRY);
    cli.run("config run --skip-unsupported").succeeded();
    assertThat(cli.read("J.swift")).contains("static let size: Int = 2");
    assertThat(cli.read("L.swift")).contains("var ab:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "inputs: en.lproj | inputs: ${NOPE} | 2:11: error: the environment variable NOPE",
        "inputs: | input: | Did you mean \"inputs\"?",
        "templateName: default | templateName: a, templatePath: b | 3:12: error: an output needs",
        ", output: L.swift | '' | this lacks \"output\"",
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
    cli.file("swiftgen.yml", ENTRY.replace(good, bad));
    assertThat(cli.run("config lint").failed(1)).contains(message);
    assertThat(cli.run("").failed(1)).contains(message);
    assertThat(cli.has("L.swift")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void readsAFileAsEditorsSaveIt(String encoding) {
    String text = "\uFEFF# \uD83C\uDF4E\r\n" + ENTRY.strip().replace("\n", "\r\n");
    Disk.write(cli.folder().resolve("swiftgen.yml"), text.getBytes(Charset.forName(encoding)));
    cli.run("").succeeded();
    assertThat(cli.has("L.swift")).isTrue();
  }

  @Test
  void refusesWhatIsPastALimit() {
    cli.file("swiftgen.yml", "a: " + "[".repeat(5000));
    assertThat(cli.run("").failed(1)).contains("200 levels");
    StringBuilder doubling = new StringBuilder("a0: &a0 [x]\n");
    IntStream.range(1, 40)
        .forEach(i -> doubling.append("a%1$d: &a%1$d [*a%2$d, *a%2$d]\n".formatted(i, i - 1)));
    assertThat(cli.file("swiftgen.yml", doubling.toString()).run("").failed(1)).contains("100,000");
  }

  @Test
  void initWritesAConfigurationThatRunsButNeverOverwrites() {
    assertThat(cli.run("").failed(1)).contains("config init");
    cli.run("config init").succeeded();
    assertThat(cli.run("config lint").failed(0)).isEqualTo("strings: en.lproj -> L10n.swift\n");
    assertThat(cli.has("L10n.swift")).isFalse();
    cli.run("").succeeded();
    assertThat(cli.has("L10n.swift")).isTrue();
    assertThat(cli.file("swiftgen.yml", ENTRY).run("config init").failed(1)).contains("exists");
    assertThat(cli.read("swiftgen.yml")).isEqualTo(ENTRY);
  }

  @Test
  void listsFilesForXcode() {
    cli.file("t/own.hbs", "")
        .file("swiftgen.yml", ENTRY.replace("Name: default", "Path: t/own.hbs"));
    cli.run("config generate-xcfilelists --inputs in --outputs out").succeeded();
    assertThat(cli.read("in"))
        .isEqualTo(
            """
            # configuration
            $(SRCROOT)/swiftgen.yml

            # strings
            $(SRCROOT)/en.lproj/Localizable.strings
            $(SRCROOT)/t/own.hbs
            """);
    assertThat(cli.read("out")).isEqualTo("# strings\n$(SRCROOT)/L.swift\n");
  }

  @Test
  void listsAllThatASandboxMustLetThrough(@TempDir Path folder) {
    new AssetFolder(folder).contents("A.xcassets", "{}").contents("A.xcassets/b.imageset", "{}");
    Cli cli =
        new Cli(folder)
            .file("A.xcassets/Empty/.keep", "")
            .file(
                "swiftgen.yml",
                "xcassets: {inputs: A.xcassets, outputs: {templateName: swift5, output: A.swift}}");

    cli.run("config generate-xcfilelists --inputs in").succeeded();

    assertThat(cli.read("in").lines().filter(it -> it.contains(".xcassets")).toList())
        .containsExactly(
            "$(SRCROOT)/A.xcassets",
            "$(SRCROOT)/A.xcassets/Contents.json",
            "$(SRCROOT)/A.xcassets/Empty",
            "$(SRCROOT)/A.xcassets/b.imageset/Contents.json");
  }
}
