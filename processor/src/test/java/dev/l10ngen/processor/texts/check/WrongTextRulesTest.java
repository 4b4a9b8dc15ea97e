package dev.l10ngen.processor.texts.check;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.testing.PluralFileFixtures;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests the rules for texts that would be displayed incorrectly, in each format that can contain
 * the text.
 */
class WrongTextRulesTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <b>Save</b> now        | <b>Sichern</b> jetzt       |
          <b>Save</b><br>now     | <B>Sichern</B> jetzt       |
          <b>Save</b> now        | <b>Sichern</b> <i>!</i>    |
          <b>Save</b> now        | <b>Sichern<b> jetzt        | <b> is never closed
          <b>Save</b> now        | Sichern</b> jetzt          | </b> has no opening tag
          <b>Save</b> now        | <b>Sichern</ b> jetzt      | is not a complete tag
          <b>Save</b> now        | <b>Sichern</b              | is not a complete tag
          <a href=x>Terms</a>    | Bedingungen                | lacks <a>
          <link>Terms</link>     | <Verweis>AGB</Verweis>     | lacks <link>
          Save now               | <b>Sichern</b> jetzt       | has <b>
          Type <name> if a < b   | Gib <Name> ein, wenn a < b |
          <b>Save                | <b>Sichern                 |
          See [help](x.html)     | Siehe [Hilfe](de/x.html)   |
          See [help](x.html)     | Siehe [Hilfe] (x.html)     | lacks a Markdown link
          See [help](x.html)     | Siehe 【Hilfe】(x.html)     | lacks a Markdown link
          See [1] (above)        | Siehe [1] (oben)           |
          """)
  void markup(String base, String translation, String expected) {
    CheckedApp app = FileFormat.CATALOG.write(root, "en k=" + base, "de k=" + translation);
    String rule = base.equals("Save now") ? "added-markup" : "markup";
    assertThat(app.found()).isEqualTo(expected == null ? List.of() : List.of(rule + " de k"));
    assertThat(app.text()).contains(expected == null ? "" : expected);
  }

  @Test
  void markupInOneVariant() {
    assertThat(
            FileFormat.CATALOG
                .write(
                    root,
                    "en k=one=<b>%d</b> cat|other=<b>%d</b> cats",
                    "de k=one=<b>%d Katze|other=<b>%d</b> Katzen")
                .found())
        .containsExactly("markup de k");
  }

  /** Garbles each text by having the JDK decode its UTF-8 bytes with the wrong charset. */
  @ParameterizedTest
  @CsvSource({
    "Configuración, windows-1252",
    "Größe, ISO-8859-1",
    "It’s, windows-1252",
    "Привет, ISO-8859-1",
    "設定を開く, ISO-8859-1",
    "Zażółć, ISO-8859-1",
    "Ελλάδα, ISO-8859-1",
    "café, x-MacRoman",
    "Größe, US-ASCII"
  })
  void garbledText(String text, String misreadAs) {
    String garbled = new String(text.getBytes(UTF_8), Charset.forName(misreadAs));
    assertThat(FileFormat.STRINGS.write(root, "en k=Text", "de k=" + garbled).found())
        .containsExactly("garbled-text de k");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "„Gruß“",
        "MAÇÃ…",
        "SÃO",
        "CRÉÉ\u00A0!",
        "créé…»",
        "PÅ…",
        "Úžasné",
        "3×√2",
        "Âge",
        "víš…"
      })
  void correctTextIsNotReportedAsGarbled(String text) {
    assertThat(FileFormat.STRINGS.write(root, "en k=Text", "de k=" + text).found()).isEmpty();
  }

  // The numbers that each category covers are from CLDR's chart of language plural rules.
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          de ; one=Eine|other=%d                   ;
          pl ; one=Jeden|few=%d|many=%d|other=%d   ;
          fr ; zero=Rien|one=Un|other=%d           ;
          fr ; one=Un|other=%d                     ; "one" variant, which fr also uses for 0
          uk ; one=Один|few=%d|many=%d|other=%d    ; "one" variant, which uk also uses for 21
          sl ; one=%d|two=Dve|few=%d|other=%d      ; "two" variant, which sl also uses for 102
          he ; one=אחד|two=שניים|other=%d          ;
          """)
  void impliedQuantity(String locale, String variants, String expected) {
    for (FileFormat format : List.of(FileFormat.STRINGSDICT, FileFormat.CATALOG)) {
      CheckedApp app =
          format.write(
              root.resolve(format.name()), "en k=one=One|other=%d", locale + " k=" + variants);
      assertThat(app.found())
          .isEqualTo(expected == null ? List.of() : List.of("implied-quantity " + locale + " k"));
      assertThat(app.text()).contains(expected == null ? "" : expected);
    }
  }

  @Test
  void aNumberThatIsShownBesideThePluralOrNotAtAllIsNotImplied() {
    String forms = PluralFileFixtures.variable("n", "d", "one=chat", "other=chats");
    CheckedApp app =
        new CheckedApp(root)
            .file(
                "fr.lproj/A.stringsdict",
                PluralFileFixtures.plist(
                    PluralFileFixtures.plural("a", "%#@n@", forms),
                    PluralFileFixtures.plural("b", "%1$d %1$#@n@", forms)))
            .inputs("fr.lproj");
    assertThat(app.found()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aProblemOfTheBaseIsReportedOnlyThere(FileFormat format) {
    CheckedApp app =
        format.write(
            root,
            "en a=%@ 5% off",
            "de a=%@ 5% weg",
            "en b=%1$@ %1$d",
            "de b=%1$@ %1$d",
            "en c=%@",
            "de c=%@ 5% weg");
    assertThat(app.found())
        .containsExactly(
            "placeholder-style en a", "placeholder-conflict en b", "placeholder-style de c");
  }
}
