package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.Cli;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Prerequisites;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the manual shows of templates is what they do. */
class TemplateDocsTest {
  private Cli cli;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    cli =
        new Cli(folder)
            .file("en.lproj/Localizable.strings", "\"apples.count\" = \"You have %d apples\";");
  }

  @Test
  void theWorkedExampleGivesWhatIsShown() {
    cli.file("texts.ts.hbs", block("templates.md", "handlebars"));
    assertThat(cli.run("strings en.lproj -p texts.ts.hbs").succeeded())
        .isEqualTo(block("templates.md", "typescript"));
  }

  @Test
  void everyFieldOfTheContextIsDocumented() {
    String page = page("templates.md");
    Matcher field = Pattern.compile("(?m)^[ -]*(\\w+):").matcher(cli.run("context .").succeeded());
    List<String> names = field.results().map(it -> it.group(1)).distinct().toList();
    assertThat(names).contains("objcSelector");
    assertThat(names.stream().filter(name -> !page.contains("`" + name + "`")).toList()).isEmpty();
  }

  @Test
  void theConfigurationRuns() {
    new Cli(cli.folder(), Map.of("DERIVED_FILE_DIR", "derived"))
        .file("Resources/en.lproj/A.strings", "a = b;")
        .file("swiftgen.yml", block("command-line.md", "yaml"))
        .run("")
        .succeeded();
    assertThat(cli.read("derived/L10n.swift")).contains("public static var a:");
  }

  @Test
  void partialsLoopsAndBlocksWorkTogether() {
    cli.file(
        "own.hbs",
        """
        {{! note }}{{#*inline "block"}}{{item.name}}{{/inline}}
        {{~#each tables as |table|}}{{> block item=table}}{{add @index 1}}{{/each}}
        {{#with (concat "a" "b") as |name|}} {{name}} {{/with}}
        {{~#if severalTables}}x{{else if baseLocale}}y{{else}}z{{/if}}
        {{#indent 4}}w{{/indent}}""");
    assertThat(cli.run("strings en.lproj -p own.hbs").succeeded())
        .isEqualTo("Localizable1\n ab y\n    w");
  }

  @Test
  void theStencilExampleWritesItsLine() {

    cli.file("keys.stencil", block("templates.md", "stencil"));
    assertThat(cli.run("strings en.lproj -p keys.stencil").succeeded().strip())
        .isEqualTo("applesCount(Int)");
  }

  @Test
  void theDataExamplesGiveTheirSwift() {
    cli.file("settings.json", block("data.md", "json")).file("Sounds/Alerts/ding.mp3", "");
    assertThat(cli.run("json settings.json").succeeded()).endsWith(block("data.md", "swift"));
    assertThat(cli.run("files Sounds").succeeded())
        .containsMatch("enum Alerts \\{\\s+internal static let dingMp3 ");
  }

  @Test
  void aHandlebarsTemplateWalksFoldersThroughThis() {
    cli.file("Sounds/A/B/c.mp3", "")
        .file(
            "own.hbs",
            "{{#*inline \"d\"}}{{name}}/{{#each this.directories}}{{> d}}{{/each}}{{/inline}}{{#each groups}}{{> d}}{{/each}}");
    assertThat(cli.run("files Sounds -p own.hbs").succeeded()).isEqualTo("Sounds/A/B/");
  }

  private static String block(String page, String language) {
    return page(page).split("```" + language + "\n", -1)[1].split("```", -1)[0];
  }

  private static String page(String name) {
    return Disk.read(Prerequisites.root().resolve("docs").resolve(name));
  }
}
