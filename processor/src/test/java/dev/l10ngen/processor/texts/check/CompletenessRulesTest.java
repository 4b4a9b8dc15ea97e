package dev.l10ngen.processor.texts.check;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.settings.SettingKey;
import dev.l10ngen.core.testing.PluralFileFixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests the rules for missing, empty, redundant and untranslated texts, and for unknown locales.
 */
class CompletenessRulesTest {
  @TempDir Path root;

  @ParameterizedTest
  @EnumSource
  void aCompleteOrSingleLanguageProjectHasNoFindings(FileFormat format) {
    CheckedApp alone = format.write(root.resolve("alone"), "en a=Yes", "en b=", "en c=50% off");
    CheckedApp complete = format.write(root.resolve("complete"), "en a=Yes", "fr a=Oui");
    assertThat(alone.set(SettingKey.RULES, "untranslated=error").found()).isEmpty();
    assertThat(complete.set(SettingKey.RULES, "untranslated=error").found()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void missingKeysButNotInheritedOnes(FileFormat format) {
    CheckedApp app =
        format.write(
            root,
            "en a=Color",
            "en b=Car",
            "en-GB a=Colour",
            "fr a=Couleur",
            "fr b=Voiture",
            "fr-CA b=Char",
            "de a=Farbe",
            "zh-Hans a=颜色",
            "zh-Hans b=车",
            "zh-Hant a=顏色");
    assertThat(app.found()).containsExactly("missing-key de b", "missing-key zh-Hant b");
    assertThat(
            app.report().coverage().stream()
                .map(it -> it.locale().toLanguageTag() + " " + it.translated() + "/" + it.total()))
        .containsExactly(
            "en 2/2", "en-GB 2/2", "fr 2/2", "fr-CA 2/2", "de 1/2", "zh-Hans 2/2", "zh-Hant 1/2");
  }

  @ParameterizedTest
  @EnumSource
  void anEmptyTranslationOfANonEmptyText(FileFormat format) {
    assertThat(format.write(root, "en a=Hi %@", "en b=", "fr a=", "fr b=").found())
        .containsExactly("empty-translation fr a");
  }

  @ParameterizedTest
  @EnumSource(names = {"STRINGS", "STRINGSDICT"})
  void aMissingFileIsOneFinding(FileFormat format) {
    CheckedApp app = format.write(root, "en a=Yes", "en b=No", "fr a=Oui", "fr b=Non");
    Stream.of("de", "fr-CA", "en-AU")
        .forEach(locale -> app.file(locale + ".lproj/Other.strings", ""));
    assertThat(app.found()).containsExactly("missing-file de");
    assertThat(app.text()).startsWith("de.lproj/Localizable.strings");
  }

  @Test
  void aCatalogLacksALocaleThatAnotherHas() {
    CheckedApp app =
        FileFormat.CATALOG
            .write(root, "en a=Yes", "fr a=Oui", "en-GB a=Yes")
            .file("Menu.xcstrings", PluralFileFixtures.stringCatalog("'Open': {}"))
            .file(
                "Brand.xcstrings",
                PluralFileFixtures.stringCatalog("'Acme': {'shouldTranslate': false}"))
            .inputs("Localizable.xcstrings", "Menu.xcstrings", "Brand.xcstrings");
    assertThat(app.found()).containsExactly("missing-file fr");
    assertThat(app.text()).startsWith("Menu.xcstrings");
  }

  @ParameterizedTest
  @EnumSource(names = {"STRINGS", "STRINGSDICT"})
  void aRedundantKeyGetsTheClosestKeyAsASuggestion(FileFormat format) {
    CheckedApp app =
        format.write(root, "en welcome=Hi", "fr welcome=Salut", "fr welcom=Salut", "fr zzz=Z");
    assertThat(app.found()).containsExactly("redundant-key fr welcom", "redundant-key fr zzz");
    assertThat(app.report().findings().get(0).fix()).startsWith("Did you mean \"welcome\"?");
    assertThat(app.report().findings().get(1).fix()).startsWith("Delete it");
  }

  @Test
  void aCatalogSaysWhichKeysNeedNoTranslation() {
    CheckedApp app =
        new CheckedApp(root)
            .file(
                "L.xcstrings",
                PluralFileFixtures.stringCatalog(
                    "'Yes': {'localizations': {'fr': "
                        + PluralFileFixtures.stringUnit("Oui")
                        + "}}",
                    "'No': {}",
                    "'%@: %lld': {}",
                    "'Acme': {'shouldTranslate': false}",
                    "'Old': {'extractionState': 'stale'}"))
            .inputs("L.xcstrings");
    assertThat(app.found()).containsExactly("missing-key fr No");
    assertThat(app.text()).startsWith("L.xcstrings:3:1:");
  }

  @Test
  void withAnEmptyBaseAKeyThatFewLocalesHaveIsTakenForObsolete() {
    CheckedApp app =
        new CheckedApp(root)
            .strings("en", "")
            .strings("de", "Yes = Ja; No = Nein; Old = Alt;")
            .strings("fr", "Yes = Oui; No = Non;")
            .strings("it", "Yes = Si;");
    assertThat(app.found()).containsExactly("missing-key it No");
  }

  @ParameterizedTest
  @EnumSource
  void untranslatedIsOffUntilAskedFor(FileFormat format) {
    CheckedApp app =
        format.write(
            root,
            "en a=Save",
            "en b=%d: %@",
            "fr a=Save",
            "fr b=%d: %@",
            "en-GB a=Save",
            "de a=Sichern",
            "de b=%d: %@");
    assertThat(app.found()).isEmpty();
    assertThat(app.set(SettingKey.RULES, "untranslated=warning").found())
        .containsExactly("untranslated fr a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"new", "needs_review"})
  void untranslatedByState(String state) {
    String unit = PluralFileFixtures.stringUnit("Oui").replace("translated", state);
    CheckedApp app =
        new CheckedApp(root)
            .file(
                "L.xcstrings",
                PluralFileFixtures.stringCatalog("'Yes': {'localizations': {'fr': " + unit + "}}"))
            .inputs("L.xcstrings");
    assertThat(app.set(SettingKey.RULES, "untranslated=warning").text())
        .contains("has the state \"" + state + "\" in fr");
  }

  @ParameterizedTest
  @EnumSource
  void aLocaleThatIsNotAKnownLanguage(FileFormat format) {
    assertThat(
            format.write(root, "en a=Yes", "jp a=はい", "ja a=はい", "pt_BR a=Sim", "fil a=Oo").found())
        .containsExactly("unknown-locale jp");
  }

  @Test
  void aFolderIsReportedOnceForAllItsTables() {
    CheckedApp app = new CheckedApp(root);
    for (String locale : List.of("en", "jp", "old backup")) {
      app.strings(locale, "a = b;").file(locale + ".lproj/Menu.strings", "a = b;");
    }
    assertThat(app.found()).containsExactly("unknown-locale", "unknown-locale jp");
  }

  @Test
  void aTableWhoseNameSaysSoNeedsNoTranslation() {
    CheckedApp app =
        FileFormat.STRINGS
            .write(root, "en a=Yes", "fr a=Oui")
            .file("en.lproj/Untranslated.strings", "draft = \"Soon\";")
            .file("en.lproj/DoNotTranslate.strings", "brand = \"Acme\";");
    assertThat(app.found()).isEmpty();

    app.file("en.lproj/Menu.strings", "open = \"Open\";");
    assertThat(app.found()).containsExactly("missing-file fr");
  }
}
