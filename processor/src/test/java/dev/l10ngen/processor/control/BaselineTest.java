package dev.l10ngen.processor.control;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.strings.check.CheckedApp;
import dev.l10ngen.processor.testing.CheckedFolder;
import dev.l10ngen.processor.testing.Cli;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Plists;
import dev.l10ngen.processor.testing.Prerequisites;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
  private static final Path VERSION_1 =
      Prerequisites.root().resolve("processor/src/test/resources/baseline-v1.json");

  @TempDir Path root;
  private CheckedApp app;

  private static CheckedApp oldApp(Path root) {
    return new CheckedApp(root)
        .strings("en", "a = A;", "\"b é\" = B;", "c = \"%d\";")
        .strings("fr", "c = \"%@\";")
        .strings("jp", "a = X;", "\"b é\" = Y;", "c = \"%d\";")
        .set(Setting.WARNINGS_AS_ERRORS, "true")
        .set(Setting.BASELINE, "baseline.json");
  }

  @BeforeEach
  void anOldApp() {
    app = oldApp(root);
  }

  private List<Finding> update() {
    app.set(Setting.UPDATE_BASELINE, "true");
    List<Finding> left = app.report().findings();
    app.set(Setting.UPDATE_BASELINE, "false");
    return left;
  }

  @Test
  void versionOneIsWrittenAndReadInAnyFolder(@TempDir Path elsewhere) throws Refusal {
    assertThat(update()).isEmpty();
    assertThat(Disk.read(root.resolve("baseline.json"))).isEqualTo(Disk.read(VERSION_1));
    assertThat(oldApp(elsewhere).file("baseline.json", Disk.read(VERSION_1)).found()).isEmpty();
  }

  @Test
  void onlyNewFindingsFailAfterLinesMove() throws Refusal {
    update();
    app.strings("fr", "// Moved.", "", "c = \"%@\";", "x = X;")
        .strings("de", "\"b é\" = Y;", "c = \"%d\";");
    assertThat(app.found()).containsExactly("redundant-key fr x", "missing-key de a");
    assertThat(app.report().errors()).isEqualTo(2);
  }

  @Test
  void theLocalesOfACatalogAreToldApart() throws Refusal {
    String yes =
        "'Yes': {'localizations': {'fr': "
            + Plists.unit("Oui")
            + ", 'de': "
            + Plists.unit("Ja")
            + "}}";
    app.inputs("L.xcstrings")
        .file(
            "L.xcstrings",
            Plists.catalog(yes, "'No': {'localizations': {'de': " + Plists.unit("Nein") + "}}"));
    update();
    assertThat(app.file("L.xcstrings", Plists.catalog(yes, "'No': {}")).found())
        .containsExactly("missing-key de No");
  }

  @Test
  void aRunWithASyntaxErrorLeavesItAlone() throws Refusal {
    update();
    app.strings("fr", "c = ");
    assertThat(update().stream().map(Finding::rule)).contains(Rule.SYNTAX);
    assertThat(Disk.read(root.resolve("baseline.json"))).isEqualTo(Disk.read(VERSION_1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"baselineVersion": 2}                 | false | has version 2
          {"baselineVersion": 1, "accepted": 5}  | false | must be an array
          {"baselineVersion": 1,                 | false | not valid JSON
          {"name": "my-package"}                 | false | not a baseline
          {"name": "my-package"}                 | true  | not a baseline
          """)
  void anotherFileIsRefused(String content, String update, String message) {
    app.file("baseline.json", content);
    Map<Setting, List<String>> texts =
        Map.of(
            Setting.BASELINE, List.of("baseline.json"), Setting.UPDATE_BASELINE, List.of(update));
    assertThat(assertThrows(Refusal.class, () -> Settings.parse(texts, root)).finding().message())
        .contains(message);
  }

  /** Release 0.1.0 knew no locale for a finding in a table without a base file. */
  @Test
  void aFindingThatWasAcceptedWithoutItsLocaleStaysAccepted(@TempDir Path folder) {
    Cli cli =
        new Cli(folder)
            .file("Base.lproj/Main.storyboard", "<document/>")
            .file("de.lproj/Main.strings", "a = b; a = c;")
            .file(
                "b.json",
                """
                {"baselineVersion": 1, "accepted": [{"file": "de.lproj/Main.strings", "rule": "duplicate-key", "keys": ["a"]}]}
                """);
    assertThat(CheckedFolder.found(cli)).containsExactly("duplicate-key de a");
    assertThat(CheckedFolder.found(cli, "--baseline", "b.json")).isEmpty();
  }
}
