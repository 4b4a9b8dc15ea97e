package dev.l10ngen.processor.texts.apple;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.PluralFileFixtures;
import dev.l10ngen.core.testing.TableHelpers;
import dev.l10ngen.processor.testing.FixtureProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests how the files of a table are found in {@code .lproj} folders and merged. */
class TableFinderTest {
  @TempDir Path root;

  private void write(String path, String content) {
    FileHelpers.write(root.resolve(path), content);
  }

  private StringTable table(String... inputs) {
    Outcome<List<StringTable>> read = TableHelpers.read(root, inputs);
    assertThat(read.findings()).isEmpty();
    assertThat(read.value()).hasSize(1);
    return read.value().get(0);
  }

  private static List<String> tags(StringTable table) {
    return table.translations().stream().map(it -> it.locale().toLanguageTag()).toList();
  }

  @Test
  void knowsEachWayToNameALocalesFolder() {
    for (String name : List.of("English", "pt_BR", "zh_CN", "zh-Hant", "es-419", "FR", "German")) {
      write(name + ".lproj/Localizable.strings", "a = b;");
    }

    assertThat(tags(table("Localizable.strings")))
        .containsExactly("de", "es-419", "fr", "pt-BR", "zh-CN", "zh-Hant");
  }

  @Test
  void theBaseLocaleOverridesBaseLproj() {
    write("Base.lproj/Localizable.strings", "a = base; b = base;");
    write("en.lproj/Localizable.strings", "a = en;");

    assertThat(TableHelpers.sourceTexts(table("Localizable.strings").base().entriesByKey()))
        .containsExactly("a", "en", "b", "base");
  }

  @Test
  void takesTheBaseFromTheFolderThatIsNamed() {
    write("en.lproj/Localizable.strings", "a = en;");
    write("de.lproj/Localizable.strings", "a = de;");

    StringTable table = table("de.lproj/Localizable.strings");

    assertThat(table.base().locale()).isEqualTo(Locale.GERMAN);
    assertThat(tags(table)).containsExactly("en");
  }

  @Test
  void findsTranslationsNextToAFileOutsideAnyLproj() {
    write("texts/Localizable.strings", "a = loose;");
    write("texts/de.lproj/Localizable.strings", "a = de;");

    assertThat(tags(table("texts/Localizable.strings"))).containsExactly("de");
  }

  @Test
  void ignoresLetterCaseAndHiddenFiles() {
    write("EN.lproj/Localizable.strings", "a = en;");
    write("EN.lproj/._Localizable.strings", "\0\5\26\7");
    write("EN.lproj/.DS_Store", "\0\0\0\1Bud1");
    write("de.lproj/localizable.strings", "a = de;");

    assertThat(tags(table("Localizable.strings"))).containsExactly("de");
    assertThat(tags(table("en.lproj"))).containsExactly("de");
  }

  @Test
  void followsSymbolicLinksAndReportsABrokenOne() throws IOException {
    write("elsewhere/en.lproj/Localizable.strings", "a = en;");
    Files.createSymbolicLink(root.resolve("en.lproj"), root.resolve("elsewhere/en.lproj"));
    Files.createDirectory(root.resolve("de.lproj"));
    Files.createSymbolicLink(root.resolve("de.lproj/Localizable.strings"), root.resolve("gone"));

    Outcome<List<StringTable>> read = TableHelpers.read(root, "Localizable.strings");

    assertThat(read.value().get(0).base().hasKey("a")).isTrue();
    assertThat(TableHelpers.summarizeFindings(read.findings()))
        .containsExactly("1:1 this cannot be read: no such file or folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/* Nothing here. */", "\"\" = \"\";"})
  void takesTheKeysFromTheTranslationsWhenTheBaseIsEmpty(String base) {
    write("en.lproj/Localizable.strings", base);
    write("de.lproj/Localizable.strings", "\"Open %@\" = \"%@ öffnen\";");
    write("fr.lproj/Localizable.strings", "\"Quit\" = \"Quitter\";");

    assertThat(TableHelpers.sourceTexts(table("Localizable.strings").base().entriesByKey()))
        .containsAtLeast("Open %@", "Open %@", "Quit", "Quit");
  }

  @Test
  void aTableWithNoBaseFileBuildsIfItsKeysAreItsText() {
    FixtureProject project =
        new FixtureProject(root)
            .writeStrings("de", "\"Open %@\" = \"%@ öffnen\";", "Quit = Beenden;");
    assertThat(project.compileAndLoad().callAccessor("L10n.open", "en", "a")).isEqualTo("Open a");
    assertThat(project.writeStrings("de", "menu.open = Auf;").compile().errors().toString())
        .contains("none for the base locale en");
  }

  @Test
  void mergesAStringsDictWhichTakesPrecedence() {
    write("en.lproj/Localizable.strings", "/* Kept. */ a = plain; b = plain;");
    write(
        "en.lproj/Localizable.stringsdict",
        PluralFileFixtures.plist(PluralFileFixtures.plural("a", "rule")));

    StringTable table = table("Localizable.strings", "Localizable.stringsdict");

    assertThat(TableHelpers.sourceTexts(table.base().entriesByKey()))
        .containsExactly("a", "rule", "b", "plain");
    assertThat(table.base().entriesByKey().get("a").comments().documentation()).isEqualTo("Kept.");
  }
}
