package dev.l10ngen.processor.settings;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.settings.SettingKey;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.PluralFileFixtures;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.CheckCommandRunner;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.texts.check.CheckedApp;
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
      Prerequisites.projectRoot().resolve("processor/src/test/resources/baseline-v1.json");

  @TempDir Path root;
  private CheckedApp app;

  private static CheckedApp oldApp(Path root) {
    return new CheckedApp(root)
        .strings("en", "a = A;", "\"b é\" = B;", "c = \"%d\";")
        .strings("fr", "c = \"%@\";")
        .strings("jp", "a = X;", "\"b é\" = Y;", "c = \"%d\";")
        .set(SettingKey.WARNINGS_AS_ERRORS, "true")
        .set(SettingKey.BASELINE, "baseline.json");
  }

  @BeforeEach
  void anOldApp() {
    app = oldApp(root);
  }

  private List<Finding> update() {
    app.set(SettingKey.UPDATE_BASELINE, "true");
    List<Finding> left = app.report().findings();
    app.set(SettingKey.UPDATE_BASELINE, "false");
    return left;
  }

  @Test
  void versionOneIsWrittenAndReadInAnyFolder(@TempDir Path elsewhere) throws InvalidInputException {
    assertThat(update()).isEmpty();
    assertThat(FileHelpers.readString(root.resolve("baseline.json")))
        .isEqualTo(FileHelpers.readString(VERSION_1));
    assertThat(oldApp(elsewhere).file("baseline.json", FileHelpers.readString(VERSION_1)).found())
        .isEmpty();
  }

  @Test
  void onlyNewFindingsFailAfterLinesMove() throws InvalidInputException {
    update();
    app.strings("fr", "// Moved.", "", "c = \"%@\";", "x = X;")
        .strings("de", "\"b é\" = Y;", "c = \"%d\";");
    assertThat(app.found()).containsExactly("redundant-key fr x", "missing-key de a");
    assertThat(app.report().errorCount()).isEqualTo(2);
  }

  @Test
  void theLocalesOfACatalogAreToldApart() throws InvalidInputException {
    String yes =
        "'Yes': {'localizations': {'fr': "
            + PluralFileFixtures.stringUnit("Oui")
            + ", 'de': "
            + PluralFileFixtures.stringUnit("Ja")
            + "}}";
    app.inputs("L.xcstrings")
        .file(
            "L.xcstrings",
            PluralFileFixtures.stringCatalog(
                yes,
                "'No': {'localizations': {'de': " + PluralFileFixtures.stringUnit("Nein") + "}}"));
    update();
    assertThat(app.file("L.xcstrings", PluralFileFixtures.stringCatalog(yes, "'No': {}")).found())
        .containsExactly("missing-key de No");
  }

  @Test
  void aRunWithASyntaxErrorLeavesItAlone() throws InvalidInputException {
    update();
    app.strings("fr", "c = ");
    assertThat(update().stream().map(Finding::rule)).contains(Rule.SYNTAX);
    assertThat(FileHelpers.readString(root.resolve("baseline.json")))
        .isEqualTo(FileHelpers.readString(VERSION_1));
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
  void anInvalidBaselineFileIsRejected(String content, String update, String message) {
    app.file("baseline.json", content);
    Map<SettingKey, List<String>> texts =
        Map.of(
            SettingKey.BASELINE,
            List.of("baseline.json"),
            SettingKey.UPDATE_BASELINE,
            List.of(update));
    assertThat(
            assertThrows(InvalidInputException.class, () -> RunSettings.parse(texts, root))
                .finding()
                .message())
        .contains(message);
  }

  /** A baseline from release 0.1.0 has no locale for a finding in a table without a base file. */
  @Test
  void aFindingThatWasAcceptedWithoutItsLocaleStaysAccepted(@TempDir Path folder) {
    CliRunner cli =
        new CliRunner(folder)
            .writeFile("Base.lproj/Main.storyboard", "<document/>")
            .writeFile("de.lproj/Main.strings", "a = b; a = c;")
            .writeFile(
                "b.json",
                """
                {"baselineVersion": 1, "accepted": [{"file": "de.lproj/Main.strings", "rule": "duplicate-key", "keys": ["a"]}]}
                """);
    assertThat(CheckCommandRunner.findingSummaries(cli)).containsExactly("duplicate-key de a");
    assertThat(CheckCommandRunner.findingSummaries(cli, "--baseline", "b.json")).isEmpty();
  }
}
