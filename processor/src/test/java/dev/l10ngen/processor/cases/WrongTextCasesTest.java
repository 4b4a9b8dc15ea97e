package dev.l10ngen.processor.cases;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.l10ngen.processor.testing.CheckCommandRunner;
import dev.l10ngen.processor.testing.CliRunner;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests the cases in {@code cases/mobile} whose texts crash or garble an app, and their like in the
 * other formats.
 */
class WrongTextCasesTest {
  @TempDir Path root;
  private int projectCount;

  private Case of(String name) {
    return Case.of("mobile/" + name, root);
  }

  private List<String> check(String basePath, String base, String path, String translation) {
    return CheckCommandRunner.findingSummaries(
        new CliRunner(root.resolve("project" + ++projectCount))
            .writeFile(basePath, base)
            .writeFile(path, translation));
  }

  private List<String> checkResources(String base, String german) {
    String start = "<resources xmlns:tools=\"http://schemas.android.com/tools\">";
    return check(
        "values/strings.xml", start + base + "</resources>",
        "values-de/strings.xml", start + german + "</resources>");
  }

  private List<String> checkAndroid(String base, String german) {
    return checkResources(
        "<string name='k'>" + base + "</string>", "<string name='k'>" + german + "</string>");
  }

  private List<String> checkApple(String base, String german) {
    return check(
        "en.lproj/Localizable.strings", "k = \"" + base + "\";",
        "de.lproj/Localizable.strings", "k = \"" + german + "\";");
  }

  private List<String> checkBundle(String base, String german) {
    return check("messages.properties", "k=" + base, "messages_de.properties", "k=" + german);
  }

  /** Asserts the findings of one pair of texts in each of the three formats. */
  private void assertEverywhere(String base, String german, String... expected) {
    assertThat(checkAndroid(base, german)).containsExactlyElementsIn(expected);
    assertThat(checkApple(base, german)).containsExactlyElementsIn(expected);
    assertThat(checkBundle(base, german)).containsExactlyElementsIn(expected);
  }

  private static String plurals(String one, String other) {
    return "<plurals name='k'><item quantity='one'>%s</item><item quantity='other'>%s</item></plurals>"
        .formatted(one, other);
  }

  @Test
  void anArrayOfAnotherLengthFallsBack() {
    Case given = of("array-length/res");
    assertThat(given.found()).containsExactly("array-length pt sizes");
    assertThat(given.app().callStatic("L10n.sizes", Locale.forLanguageTag("pt")))
        .isEqualTo(List.of("Small", "Medium", "Large"));
  }

  @Test
  void anArrayMayDifferOnPurpose() {
    Case given = of("array-length/res");
    String path = "values/strings.xml";
    given
        .cli()
        .writeFile(
            path,
            given
                .cli()
                .readFile(path)
                .replace(
                    "<string-array",
                    "<string-array xmlns:tools='http://schemas.android.com/tools' tools:ignore='InconsistentArrays'"));
    assertThat(given.found()).isEmpty();
    assertThat(given.app().callStatic("L10n.sizes", Locale.forLanguageTag("pt")))
        .isEqualTo(List.of("Pequeno", "Médio"));
  }

  @Test
  void anArrayMayBeLongerOrEmpty() {
    String array = "<string-array name='k'>%s</string-array>";
    String one = array.formatted("<item>a</item>");
    assertThat(checkResources(one, array.formatted("<item>a</item><item>b</item>")))
        .containsExactly("array-length de k");
    assertThat(checkResources(one, array.formatted(""))).containsExactly("empty-translation de k");
    assertThat(checkResources(array.formatted(""), one)).isEmpty();
  }

  @Test
  void aCountHasAnotherType() {
    assertThat(of("plural-count-type").found()).containsExactly("placeholder-mismatch nb stamps");
    assertThat(checkResources(plurals("%d cup", "%d cups"), plurals("%s Tasse", "%s Tassen")))
        .isEmpty();
  }

  @Test
  void aVariantShiftsItsPositions() {
    assertThat(of("plural-index-shift").found()).containsExactly("placeholder-dropped en notes");
    String shifted = plurals("One note in %s", "%d notes in %s");
    assertThat(checkResources(shifted, shifted)).containsExactly("placeholder-dropped en k");
    assertThat(
            checkResources(
                plurals("One note of %2$d", "%1$d notes of %2$d"),
                plurals("Eine Notiz von %d", "%d Notizen von %d")))
        .containsExactly("placeholder-dropped de k");
    String icu = "{0, plural, one {A note in {0}} other {{0} notes in {1}}}";
    assertThat(checkBundle(icu, icu)).containsExactly("placeholder-dropped en k");
  }

  @Test
  void aVariantMayLeaveOutItsLastArgument() {
    for (String sound :
        List.of(
            plurals("%1$d of 1 article", "%1$d of %2$d articles"),
            plurals("You and %1$s", "You, %1$s and %2$s"),
            plurals("Sent to %1$s", "Sent to %1$s and to %2$s"),
            plurals("A note in %2$s", "%1$d notes in %2$s"))) {
      assertThat(checkResources(sound, sound)).isEmpty();
    }
  }

  @Test
  void aPlaceholderOfAnotherPlatform() {
    assertThat(of("foreign-placeholder").found()).containsExactly("placeholder-mismatch de taken");
    assertEverywhere("Taken", "%1$@ ist belegt", "placeholder-mismatch de k");
    assertEverywhere("Taken", "%lld sind belegt", "placeholder-mismatch de k");
    assertEverywhere("Taken", "%s ist belegt", "placeholder-mismatch de k");
    assertEverywhere("Taken", "{0} ist belegt", "placeholder-mismatch de k");
    assertThat(checkAndroid("%s is taken", "{0} ist belegt"))
        .containsExactly("placeholder-dropped de k");
    assertEverywhere("{0} is taken", "{0} ist belegt");
    assertEverywhere("Fully", "Zu 100%ig, siehe https://example.com/a%20d");
  }

  @Test
  void quotesVanish() {
    assertThat(of("android-quotes-vanish").found())
        .containsExactly("apostrophe fr a", "apostrophe fr c");
    assertThat(checkAndroid("Type “yes”", "\"ja\" tippen")).containsExactly("apostrophe de k");
    assertThat(checkAndroid("Type “yes”", "\"Tippe ja\"")).isEmpty();
    assertThat(checkAndroid("Type “<b>yes</b>”", "\"Tippe \"<b>\"ja\"</b>")).isEmpty();
    assertThat(checkAndroid("Type “yes”", "Tippe „ja“\" \"")).isEmpty();
    assertThat(
            checkAndroid(
                "<![CDATA[See <a href=\\\"x\\\">“this”</a>]]>",
                "<![CDATA[Siehe <a href=\"x\">dies</a>]]>"))
        .isEmpty();
  }

  @Test
  void anEscapeIsDoubled() {
    assertThat(of("over-escaped").found())
        .containsExactly("unknown-escape sl c", "unknown-escape sl d");
    assertEverywhere("One\\ntwo", "Eins\\\\nzwei", "unknown-escape de k");
    assertEverywhere("Green", "Gr\\\\u00fcn", "unknown-escape de k");
    assertEverywhere("Say \\\"hi\\\"", "Sag \\\\\\\"hallo\\\\\\\"", "unknown-escape de k");
    assertEverywhere("Write \\\\n", "Schreibe \\\\n");
    assertEverywhere("yes/no", "ja\\\\nein");
  }

  @Test
  void aDatePatternIsTranslated() {
    assertThat(of("date-pattern").found()).containsExactly("date-pattern es month_format");
    assertThrows(IllegalArgumentException.class, () -> DateTimeFormatter.ofPattern("TT. MMM JJJJ"));
    assertEverywhere("MMM d, yyyy", "TT. MMM JJJJ", "date-pattern de k");
    for (String wrong : List.of("d de MMMM", "дд ММММ", "d 'de MMMM", "d.mm.yyyy")) {
      assertThat(checkApple("MMMM d", wrong)).containsExactly("date-pattern de k");
    }
  }

  @Test
  void aDatePatternMayFitItsLanguage() {
    for (String sound : List.of("d 'de' LLLL, H:mm", "y年M月d日 ah:mm", "EEE d.M. HH 'Uhr'")) {
      assertThat(DateTimeFormatter.ofPattern(sound).format(LocalDateTime.of(2020, 1, 2, 3, 4)))
          .contains("3");
      assertThat(checkApple("MMM d, h:mm a", sound)).isEmpty();
    }
    // This may be the hint of an input field.
    assertEverywhere("yyyy-MM-dd", "JJJJ-MM-TT");
    assertThat(
            check(
                "messages.properties",
                "dateFormat=yyyy-MM-dd",
                "messages_de.properties",
                "dateFormat=JJJJ-MM-TT"))
        .containsExactly("date-pattern de dateFormat");
  }

  @Test
  void anUntranslatableKeyIsTranslated() {
    assertThat(of("untranslatable-translated").found())
        .containsExactly("do-not-translate de pref_sound_key");
    String base = "<string name='k' translatable='false'>on</string>";
    assertThat(checkResources(base, "<string name='k'>on</string>")).isEmpty();
    assertThat(checkResources(base, base.replace(">on", ">an"))).isEmpty();
    assertThat(checkResources(base, "<string name='k' tools:ignore='ExtraTranslation'>an</string>"))
        .isEmpty();
    String catalog =
        """
        {"sourceLanguage": "en", "version": "1.0", "strings": {"Acme": {"shouldTranslate": false,
          "localizations": {"de": {"stringUnit": {"state": "translated", "value": "Gipfel"}}}}}}
        """;
    assertThat(check("Localizable.xcstrings", catalog, "README", ""))
        .containsExactly("do-not-translate de Acme");
  }

  @Test
  void aPluralHasAMisspelledElement() {
    Case given = of("plural-tag/res");
    assertThat(given.found()).containsExactly("plural-form en p");
    assertThat(given.app().callAccessor("L10n.p", "en", 2L)).isEqualTo("2 cups");
    String sound = plurals("%d cup", "%d cups");
    assertThat(
            checkResources(sound, sound.replace("</plurals>", "<iten quantity='few'/></plurals>")))
        .containsExactly("plural-form de k");
  }

  @Test
  void aBlankBaseAllowsAnyPlaceholder() {
    assertThat(of("empty-base").found()).isEmpty();
    assertEverywhere("", "%d Beete");
    assertEverywhere("", "{0} Beete");
  }
}
