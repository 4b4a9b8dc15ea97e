package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.Cli;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the early documentation of SwiftGen teaches. */
class OlderWaysTest {
  private static final String LIBRARY = "home/Library/Application Support/SwiftGen/templates/";

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void inputs() {
    cli =
        new Cli(folder, Map.of("HOME", folder.resolve("home").toString()))
            .file("A.strings", "\"menu.tea.count\" = \"%@ has %d\"; title = \"Tea\";")
            .file("colors.txt", "ArticleTitle: #33fe66\n");
    new AssetFolder(folder)
        .image("M.xcassets/Banana")
        .write("Main.storyboard", AssetFolder.storyboard("1", "<viewController id='1'/>"));
  }

  @Test
  void aNameIsFoundWithItsKindInFrontAndInSwiftGensFolder() {
    cli.file(".l10ngen/templates/strings-near.hbs", "near")
        .file(LIBRARY + "strings-near.stencil", "hidden")
        .file(LIBRARY + "strings-default.stencil", "{{ tableName }}")
        .file(LIBRARY + "strings/filed.stencil", "filed")
        .file(LIBRARY + "images-list.stencil", "{{ enumName }} {{ images }}");
    assertThat(cli.run("strings A.strings -t near").succeeded()).isEqualTo("near");
    assertThat(cli.run("strings A.strings").succeeded()).isEqualTo("A");
    assertThat(cli.run("strings A.strings -t filed").succeeded()).isEqualTo("filed");
    assertThat(cli.run("images M.xcassets -t list").succeeded()).isEqualTo("Asset [\"Banana\"]");
    assertThat(cli.run("colors colors.txt").succeeded()).contains("struct ColorName");

    Map<?, ?> listed = AssetFolder.yaml(cli.run("templates").succeeded());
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
  void templatesOfThatTimeFindTheirFields(String command, String template, String expected) {
    assertThat(cli.file("old.stencil", template).run(command + " -p old.stencil").succeeded())
        .isEqualTo(expected);
  }

  @Test
  void anOldSwiftVersionGetsTheNearestTemplateOrItsName() {
    assertThat(cli.run("strings A.strings -t swift3").succeeded())
        .isEqualTo(cli.run("strings A.strings -t enum-swift5").succeeded());
    assertThat(cli.run("strings A.strings -t flat-swift3").succeeded())
        .isEqualTo(cli.run("strings A.strings -t flat-swift5").succeeded());
    assertThat(cli.run("colors colors.txt -t swift3").succeeded())
        .isEqualTo(cli.run("colors colors.txt").succeeded());
    assertThat(cli.run("storyboards Main.storyboard -t swift4").failed())
        .contains("Nearest to it: scenes-swift5, segues-swift5.");
  }
}
