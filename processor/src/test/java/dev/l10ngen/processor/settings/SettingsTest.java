package dev.l10ngen.processor.settings;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.settings.SettingKey;
import dev.l10ngen.core.testing.PluralFileFixtures;
import dev.l10ngen.processor.texts.check.CheckedApp;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests {@link RunSettings} and the comments that suppress findings: rule severities, ignored keys
 * and invalid settings.
 */
class SettingsTest {
  @TempDir Path root;
  private CheckedApp app;

  @BeforeEach
  void anAppWithThreeFindings() {
    app =
        new CheckedApp(root)
            .strings("en", "debug.a = A;", "b = B;", "c = C;")
            .strings("fr", "c = \"\";");
  }

  private List<String> severities() {
    return app.report().findings().stream()
        .map(each -> each.rule().id() + " " + each.severity().label())
        .distinct()
        .toList();
  }

  @Test
  void aRuleIsOffAWarningOrAnError() {
    assertThat(severities()).containsExactly("missing-key warning", "empty-translation warning");
    app.set(SettingKey.RULES, "missing-key=off, empty-translation=error");
    assertThat(severities()).containsExactly("empty-translation error");
  }

  @Test
  void oneSwitchMakesWarningsErrorsAndTurnsNothingOn() {
    app.set(SettingKey.WARNINGS_AS_ERRORS, "").set(SettingKey.RULES, "empty-translation=off");
    assertThat(severities()).containsExactly("missing-key error");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          debug.*             | b c
          *.?,c               | b
          debug               | debug.a b c
          debug?a             | b c
          missing-key:*       | c
          empty-translation:b | debug.a b c
          """)
  void keysAreIgnoredByPattern(String patterns, String left) {
    assertThat(app.set(SettingKey.IGNORE, patterns).report().findings().stream().map(Finding::key))
        .containsExactlyElementsIn(List.of(left.split(" ")));
  }

  @Test
  void aCommentSilencesOneRuleForOneKey() {
    app.strings(
            "en",
            "/* Greets. l10ngen:ignore missing-key since it is new */",
            "a = A;",
            "b = B;",
            "c = C; // l10ngen:ignore missing-key",
            "d = D;")
        .strings(
            "fr",
            "c = \"\";",
            "d = \"\"; // l10ngen:ignore redundant-key, empty-translation",
            "e = E;")
        .strings("de", "b = X;", "d = \"\";");
    assertThat(app.found())
        .containsExactly(
            "missing-key fr b",
            "empty-translation fr c",
            "empty-translation de d",
            "redundant-key fr e");
  }

  @Test
  void commentsWorkInACatalogAndAPropertyList() {
    String plural = PluralFileFixtures.variable("n", "d", "other=%d x");
    String complete =
        PluralFileFixtures.plural(
            "c", "%#@n@", PluralFileFixtures.variable("n", "d", "one=%d y", "other=%d x"));
    app.strings("en", "z = Z;")
        .strings("fr", "z = Y;")
        .file(
            "en.lproj/Localizable.stringsdict",
            PluralFileFixtures.plist(
                "<!-- l10ngen:ignore plural-category, missing-key -->",
                PluralFileFixtures.plural("a", "%#@n@", plural),
                PluralFileFixtures.plural("b", "%#@n@", plural),
                complete))
        .file("fr.lproj/Localizable.stringsdict", PluralFileFixtures.plist(complete));
    assertThat(app.found()).containsExactly("plural-category en b", "missing-key fr b");
    app.file(
        "L.xcstrings",
        PluralFileFixtures.stringCatalog(
            "'A': {'comment': 'l10ngen:ignore missing-key'}",
            "'B': {}",
            "'C': {'localizations': {'fr': " + PluralFileFixtures.stringUnit("D") + "}}"));
    assertThat(app.inputs("L.xcstrings").found()).containsExactly("missing-key fr B");
  }

  @Test
  void theOldSameTranslationCommentStillWorks() {
    app.strings("en", "a = OK;", "b = Menu;")
        .strings("fr", "a = OK; // ignore-same-translation-warning", "b = Menu;");
    assertThat(app.set(SettingKey.RULES, "untranslated=warning").found())
        .containsExactly("untranslated fr b");
  }

  @Test
  void aCommentWithAnUnknownRuleIsAnError() {
    app.strings("en", "c = C; // l10ngen:ignore missing-keys").strings("fr", "c = D;");
    assertThat(app.text()).contains("Did you mean \"missing-key\"?");
    assertThat(severities()).containsExactly("directive error");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RULES              | missing-kye=off  | unknown rule "missing-kye"
          RULES              | missing-key      | "missing-key" does not specify a valid severity
          RULES              | missing-key=loud | "missing-key=loud" does not specify a valid severity
          RULES              | limit=off        | the rule "limit" is always an error
          WARNINGS_AS_ERRORS | yes              | "yes" cannot turn a setting on or off
          SOURCES            | nowhere          | cannot find the sources "nowhere"
          USAGE_PATTERN      | tr(              | is not a regular expression
          USAGE_PATTERN      | tr               | captures no key
          USAGE_PATTERN      | tr(.)            | but no sources
          BASELINE           | none.json        | none.json does not exist
          UPDATE_BASELINE    | true             | there is no baseline to update
          """)
  void anInvalidSettingIsRejected(SettingKey setting, String text, String message) {
    InvalidInputException exception =
        assertThrows(
            InvalidInputException.class,
            () -> RunSettings.parse(Map.of(setting, List.of(text)), root));
    assertThat(exception.finding().message()).contains(message);
  }
}
