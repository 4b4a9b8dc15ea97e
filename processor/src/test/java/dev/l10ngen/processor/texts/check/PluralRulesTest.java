package dev.l10ngen.processor.texts.check;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.core.diagnostics.Finding;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the rules for plural categories and malformed plurals. */
class PluralRulesTest {
  @TempDir Path root;

  // The categories are those of CLDR's chart of language plural rules.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ru | one few many other          | %d   |
          ru | one other                   | %d   | no variant for "few", "many", which ru needs
          ar | zero one two few many other | %d   |
          ar | one two few many other      | %d   | no variant for "zero", which ar needs
          de | other                       | %d   | no variant for "one", which de needs
          de | zero one other              | %d   |
          de | one few other               | %d   | a variant for "few", which de never uses
          ja | other                       | %d   |
          ja | one other                   | %d   | a variant for "one", which ja never uses
          vi | other                       | %d   |
          vi | one other                   | %d   |
          fr | one other                   | %d   |
          es | one many other              | %d   |
          cs | one few other               | %d   |
          cs | one few many other          | %d   |
          cs | one few other               | %.1f | no variant for "many", which cs needs
          """)
  void categories(String locale, String categories, String number, String expected) {
    String variants =
        Stream.of(categories.split(" "))
            .map(it -> it + "=" + number + " " + it)
            .collect(Collectors.joining("|"));
    for (FileFormat format : List.of(FileFormat.STRINGSDICT, FileFormat.CATALOG)) {
      String base = "en k=one=" + number + " mile|other=" + number + " miles";
      List<Finding> findings =
          format
              .write(root.resolve(format.name()), base, locale + " k=" + variants)
              .report()
              .findings();
      assertWithMessage(format.name())
          .that(findings.stream().map(it -> it.rule().id() + " " + it.message()).toList())
          .isEqualTo(
              expected == null ? List.of() : List.of("plural-category \"k\" has " + expected));
    }
  }

  @Test
  void oneTextForAPluralIsEnoughOnlyInALanguageWithOneForm() {
    CheckedApp app =
        FileFormat.STRINGSDICT
            .write(root, "en k=one=%d file|other=%d files")
            .strings("ru", "k = \"%d файлов\";")
            .strings("ja", "k = \"%d ファイル\";");
    assertThat(app.found()).containsExactly("plural-category ru k");
  }

  @Test
  void aCategoryThatTheBaseLacksIsReportedOnce() {
    CheckedApp app =
        FileFormat.CATALOG.write(
            root, "en k=other=%d items", "de k=other=%d Objekte", "cs k=other=%d položek");
    assertThat(app.found()).containsExactly("plural-category en k", "plural-category cs k");
    assertThat(app.text()).contains("no variant for \"few\", which cs needs");
  }

  @Test
  void aCountThatIsAlsoATextAffectsOnlyThatKey() {
    CheckedApp app =
        FileFormat.STRINGSDICT.write(
            root,
            "en k=one=%1$@ is typing|other=%1$@ are typing",
            "de k=one=%1$@ tippt|other=%1$@ tippen");

    assertThat(app.found()).containsExactly("plural-form en k");
    assertThat(app.report().hasErrors()).isFalse();
  }
}
