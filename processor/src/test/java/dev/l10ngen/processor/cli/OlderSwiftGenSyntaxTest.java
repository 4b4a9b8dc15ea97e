package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.CliRunner;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests the commands, template names and context fields that SwiftGen's early documentation
 * describes.
 */
class OlderSwiftGenSyntaxTest {
  private static final String LIBRARY = "home/Library/Application Support/SwiftGen/templates/";

  @TempDir Path folder;
  private CliRunner cli;

  @BeforeEach
  void inputs() {
    cli =
        new CliRunner(folder, Map.of("HOME", folder.resolve("home").toString()))
            .writeFile("A.strings", "\"menu.tea.count\" = \"%@ has %d\"; title = \"Tea\";")
            .writeFile("colors.txt", "ArticleTitle: #33fe66\n");
    new AssetFolder(folder)
        .writeImageSet("M.xcassets/Banana")
        .write("Main.storyboard", AssetFolder.storyboardXml("1", "<viewController id='1'/>"));
  }

  @Test
  void aNameIsFoundWithItsKindInFrontAndInSwiftGensFolder() {
    cli.writeFile(".l10ngen/templates/strings-near.hbs", "near")
        .writeFile(LIBRARY + "strings-near.stencil", "hidden")
        .writeFile(LIBRARY + "strings-default.stencil", "{{ tableName }}")
        .writeFile(LIBRARY + "strings/filed.stencil", "filed")
        .writeFile(LIBRARY + "images-list.stencil", "{{ enumName }} {{ images }}");
    assertThat(cli.run("strings A.strings -t near").assertSucceeded()).isEqualTo("near");
    assertThat(cli.run("strings A.strings").assertSucceeded()).isEqualTo("A");
    assertThat(cli.run("strings A.strings -t filed").assertSucceeded()).isEqualTo("filed");
    assertThat(cli.run("images M.xcassets -t list").assertSucceeded())
        .isEqualTo("Asset [\"Banana\"]");
    assertThat(cli.run("colors colors.txt").assertSucceeded()).contains("struct ColorName");

    Map<?, ?> listed = AssetFolder.parseYaml(cli.run("templates").assertSucceeded());
    assertThat(((Map<?, ?>) listed.get("strings")).get("custom"))
        .isEqualTo(List.of("default", "filed", "near"));
    assertThat(((Map<?, ?>) listed.get("xcassets")).get("custom")).isEqualTo(List.of("list"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          strings A.strings; {% for s in strings %}{{ s.keytail }}/{% endfor %}; menu.tea.count/title/
          strings A.strings; {{ tables.0.strings.count }} {{ tables.0.subenums.0.name }} {{ enumName }}; 2 menu L10n
          strings A.strings; {{ structuredStrings.subenums.0.subenums.0.strings.0.keytail }}; count
          strings A.strings; {{ strings.0.params.count }} {{ strings.0.params.typednames|join:"," }}; 2 p0: String,p1: Int
          strings A.strings; {% for name in tables.0.levels %}{{ name }}/{% endfor %}; children/strings/
          colors colors.txt; {{ enumName }} {{ colors.0.name }} {{ colors.0.rgb }} {{ colors.0.rgba }}; ColorName ArticleTitle 33fe66 33fe66ff
          ib Main.storyboard; {{ sceneEnumName }} {{ storyboards.0.initialScene.isBaseViewController }}; StoryboardScene true
          """)
  void oldTemplatesFindTheirFields(String command, String template, String expected) {
    assertThat(
            cli.writeFile("old.stencil", template)
                .run(command + " -p old.stencil")
                .assertSucceeded())
        .isEqualTo(expected);
  }

  @Test
  void anOldSwiftVersionGetsTheNearestTemplateOrItsName() {
    assertThat(cli.run("strings A.strings -t swift3").assertSucceeded())
        .isEqualTo(cli.run("strings A.strings -t enum-swift5").assertSucceeded());
    assertThat(cli.run("strings A.strings -t flat-swift3").assertSucceeded())
        .isEqualTo(cli.run("strings A.strings -t flat-swift5").assertSucceeded());
    assertThat(cli.run("colors colors.txt -t swift3").assertSucceeded())
        .isEqualTo(cli.run("colors colors.txt").assertSucceeded());
    assertThat(cli.run("storyboards Main.storyboard -t swift4").assertFailed())
        .contains("Closest replacements: scenes-swift5, segues-swift5.");
  }
}
