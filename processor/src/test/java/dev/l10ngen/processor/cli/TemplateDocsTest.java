package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.CliRunner;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests that the templates and examples in the documentation work as shown. */
class TemplateDocsTest {
  private CliRunner cli;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    cli =
        new CliRunner(folder)
            .writeFile(
                "en.lproj/Localizable.strings", "\"apples.count\" = \"You have %d apples\";");
  }

  @Test
  void theWorkedExampleGivesWhatIsShown() {
    cli.writeFile("texts.ts.hbs", block("templates.md", "handlebars"));
    assertThat(cli.run("strings en.lproj -p texts.ts.hbs").assertSucceeded())
        .isEqualTo(block("templates.md", "typescript"));
  }

  @Test
  void everyFieldOfTheContextIsDocumented() {
    String page = page("templates.md");
    Matcher field =
        Pattern.compile("(?m)^[ -]*(\\w+):").matcher(cli.run("context .").assertSucceeded());
    List<String> names = field.results().map(it -> it.group(1)).distinct().toList();
    assertThat(names).contains("objcSelector");
    assertThat(names.stream().filter(name -> !page.contains("`" + name + "`")).toList()).isEmpty();
  }

  @Test
  void theConfigurationRuns() {
    new CliRunner(cli.folder(), Map.of("DERIVED_FILE_DIR", "derived"))
        .writeFile("Resources/en.lproj/A.strings", "a = b;")
        .writeFile("swiftgen.yml", block("command-line.md", "yaml"))
        .run("")
        .assertSucceeded();
    assertThat(cli.readFile("derived/L10n.swift")).contains("public static var a:");
  }

  @Test
  void partialsLoopsAndBlocksWorkTogether() {
    cli.writeFile(
        "own.hbs",
        """
        {{! note }}{{#*inline "block"}}{{item.name}}{{/inline}}
        {{~#each tables as |table|}}{{> block item=table}}{{add @index 1}}{{/each}}
        {{#with (concat "a" "b") as |name|}} {{name}} {{/with}}
        {{~#if severalTables}}x{{else if baseLocale}}y{{else}}z{{/if}}
        {{#indent 4}}w{{/indent}}""");
    assertThat(cli.run("strings en.lproj -p own.hbs").assertSucceeded())
        .isEqualTo("Localizable1\n ab y\n    w");
  }

  @Test
  void theStencilExampleWritesItsLine() {

    cli.writeFile("keys.stencil", block("templates.md", "stencil"));
    assertThat(cli.run("strings en.lproj -p keys.stencil").assertSucceeded().strip())
        .isEqualTo("applesCount(Int)");
  }

  @Test
  void theDataExamplesGiveTheirSwift() {
    cli.writeFile("settings.json", block("data.md", "json"))
        .writeFile("Sounds/Alerts/ding.mp3", "");
    assertThat(cli.run("json settings.json").assertSucceeded()).endsWith(block("data.md", "swift"));
    assertThat(cli.run("files Sounds").assertSucceeded())
        .containsMatch("enum Alerts \\{\\s+internal static let dingMp3 ");
  }

  @Test
  void aHandlebarsTemplateWalksFoldersThroughThis() {
    cli.writeFile("Sounds/A/B/c.mp3", "")
        .writeFile(
            "own.hbs",
            "{{#*inline \"d\"}}{{name}}/{{#each this.directories}}{{> d}}{{/each}}{{/inline}}{{#each groups}}{{> d}}{{/each}}");
    assertThat(cli.run("files Sounds -p own.hbs").assertSucceeded()).isEqualTo("Sounds/A/B/");
  }

  private static String block(String page, String language) {
    return page(page).split("```" + language + "\n", -1)[1].split("```", -1)[0];
  }

  private static String page(String name) {
    return FileHelpers.readString(
        Prerequisites.projectRoot().resolve("docs/reference").resolve(name));
  }
}
