package dev.l10ngen.core.compile;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Locale.ENGLISH;
import static java.util.Locale.FRENCH;
import static java.util.Locale.GERMAN;
import static java.util.Locale.forLanguageTag;

import dev.l10ngen.core.testing.CompiledApp;
import dev.l10ngen.runtime.Texts;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TableCompilerTest {
  @Test
  void aMissingKeyFallsBackFromRegionToLanguageToBase() {
    CompiledApp app = new CompiledApp();
    List<String> tags = List.of("en", "es", "es-419", "es-MX");
    for (int locale = 0; locale < tags.size(); locale++) {
      for (int key = locale; key < tags.size(); key++) {
        app.text(tags.get(locale), "key" + key, tags.get(locale));
      }
    }
    Texts texts = app.load();
    assertThat(IntStream.range(0, 4).mapToObj(key -> texts.text(forLanguageTag("es-MX"), key)))
        .containsExactlyElementsIn(tags)
        .inOrder();
    assertThat(texts.text(Locale.JAPAN, 3)).isEqualTo("en");
    assertThat(texts.text(Locale.ROOT, 3)).isEqualTo("en");
  }

  @Test
  void aTextThatDoesNotFitIsSkippedButAnEmptyOneIsShown() {
    Texts texts =
        new CompiledApp()
            .text("en", "apples", "%d apples")
            .text("fr", "apples", "%d pommes")
            .text("fr-CA", "apples", "%@ pommes")
            .text("it", "apples", "%d mele %d")
            .text("de", "apples", "")
            .load();
    assertThat(texts.format(Locale.CANADA_FRENCH, 0, 2)).isEqualTo("2 pommes");
    assertThat(texts.format(Locale.ITALIAN, 0, 2)).isEqualTo("2 apples");
    assertThat(texts.format(GERMAN, 0, 2)).isEmpty();
  }

  @Test
  void pluralsFollowTheTextAndNumbersFollowTheReader() {
    Texts texts =
        new CompiledApp()
            .plural("en", "apples", "one=%d apple", "other=%d apples")
            .plural("en", "pears", "one=%d pear", "other=%d pears")
            .plural("ru", "apples", "one=%d яблоко", "few=%d яблока", "other=%d яблок")
            .load();
    Locale russian = forLanguageTag("ru");
    assertThat(texts.format(russian, 0, 21)).isEqualTo("21 яблоко");
    assertThat(texts.format(russian, 0, 22)).isEqualTo("22 яблока");
    assertThat(texts.format(russian, 0, 25)).isEqualTo("25 яблок");
    assertThat(texts.format(russian, 1, 1021)).isEqualTo("1\u00a0021 pears");
    assertThat(texts.format(Locale.GERMANY, 0, 1021)).isEqualTo("1.021 apples");
  }

  @Test
  void zeroAppliesInAnyLanguageAndTheDigitsShownSelectTheVariant() {
    Texts texts =
        new CompiledApp()
            .plural("en", "a", "zero=none", "one=%d apple", "other=%d apples")
            .plural("en", "b", "zero=none", "one=%.1f mile", "other=%.1f miles")
            .plural("en", "c", "one=%.0f mile", "other=%.0f miles")
            .plural("fr", "a", "one=%d pomme", "other=%d pommes")
            .load();
    assertThat(texts.format(ENGLISH, 0, 0)).isEqualTo("none");
    assertThat(texts.format(ENGLISH, 0, -1)).isEqualTo("-1 apple");
    assertThat(texts.format(FRENCH, 0, 0)).isEqualTo("0 pomme");
    assertThat(texts.format(ENGLISH, 1, 0.0)).isEqualTo("none");
    assertThat(texts.format(ENGLISH, 1, 1.0)).isEqualTo("1.0 miles");
    assertThat(texts.format(ENGLISH, 2, 1.2)).isEqualTo("1 mile");
  }

  @Test
  void theKeysTypeDecidesHowManyBitsANumberHas() {
    Texts texts = new CompiledApp().text("en", "a", "%x %llx").text("fr", "a", "%llx %x").load();
    assertThat(texts.format(FRENCH, 0, -1, -1L)).isEqualTo("ffffffff ffffffffffffffff");
  }

  @Test
  void aTranslationMayShowAPositionThatTheBaseSkips() {
    Texts texts =
        new CompiledApp()
            .text("en", "a", "%2$@")
            .text("fr", "a", "%2$@ %1$@, 50% de %2$@ %2$@")
            .load();
    assertThat(texts.format(FRENCH, 0, List.of(1), new StringBuilder("b")))
        .isEqualTo("b [1], 50% de b b");
  }

  @Test
  void tablesMayDifferInTheirLocalesAndBases() {
    CompiledApp app =
        new CompiledApp()
            .text("A", "en", "key", "A en")
            .text("A", "ko-KR", "key", "A ko")
            .text("B", "de", "key", "B de")
            .text("B", "ko", "key", "B ko");
    assertThat(app.load().translations().locales())
        .containsExactly(ENGLISH, GERMAN, Locale.KOREAN, Locale.KOREA)
        .inOrder();
    Texts texts = app.load();
    assertThat(texts.text(GERMAN, 0)).isEqualTo("A en");
    assertThat(texts.text(ENGLISH, 1)).isEqualTo("B de");
    for (Locale korean : List.of(Locale.KOREAN, Locale.KOREA)) {
      assertThat(List.of(texts.text(korean, 0), texts.text(korean, 1)))
          .containsExactly("A ko", "B ko");
    }
  }

  @Test
  void anyTextComesBackExactly() {
    for (String text :
        List.of("", "\0", "why?", "😀 é", "lone \ud83d?", "\udc00\ufffe", "長".repeat(100_000))) {
      Texts texts =
          new CompiledApp().text("en", "a", text).text("en", "b", text + "%@" + text).load();
      assertThat(texts.text(ENGLISH, 0)).isEqualTo(text);
      assertThat(texts.format(ENGLISH, 1, "|")).isEqualTo(text + "|" + text);
    }
  }

  @Test
  void holdsMoreKeysThanSixteenBitsCount() {
    CompiledApp app = new CompiledApp();
    IntStream.range(0, 70_000).forEach(i -> app.text("en", "key" + (100_000 + i), "text " + i));
    Texts texts = app.load();
    assertThat(texts.text(ENGLISH, 69_999)).isEqualTo("text 69999");
    assertThat(texts.translations().table("Localizable").format(ENGLISH, "key166000"))
        .isEqualTo("text 66000");
  }

  @Test
  void theOrderOfFilesAndEntriesChangesNothing() {
    CompiledApp one =
        new CompiledApp()
            .text("en", "a", "A")
            .text("en", "b", "B")
            .text("fr", "a", "F")
            .text("de", "a", "D");
    CompiledApp other =
        new CompiledApp()
            .text("en", "b", "B")
            .text("en", "a", "A")
            .text("de", "a", "D")
            .text("fr", "a", "F");
    assertThat(one.compile()).isEqualTo(other.compile());
  }

  @Test
  void theFingerprintCoversKeysAndTypesButNoText() {
    Stream<CompiledApp> apps =
        Stream.of(
            new CompiledApp().text("en", "a", "%d"),
            new CompiledApp().text("en", "b", "%d"),
            new CompiledApp().text("en", "a", "%ld"),
            new CompiledApp().text("Other", "en", "a", "%d"));
    assertThat(apps.map(app -> app.compile().fingerprint())).containsNoDuplicates();
    assertThat(
            new CompiledApp().text("en", "a", "%d.").text("fr", "a", "%d").compile().fingerprint())
        .isEqualTo(new CompiledApp().text("en", "a", "%d").compile().fingerprint());
  }
}
