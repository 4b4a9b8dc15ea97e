package dev.l10ngen.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the locale list and locale negotiation of {@link Translations}, which need no table. */
class TranslationsTest {
  private final Translations translations =
      Texts.of(TranslationsTest.class, "app.L10n", 0, "en de es es-419 fr pt-BR zh-Hans zh-Hant")
          .translations();

  @Test
  void listsTheBaseFirst() {
    assertThat(translations.baseLocale()).isEqualTo(Locale.ENGLISH);
    assertThat(translations.locales().stream().map(Locale::toLanguageTag))
        .containsExactly("en", "de", "es", "es-419", "fr", "pt-BR", "zh-Hans", "zh-Hant")
        .inOrder();
    assertThrows(UnsupportedOperationException.class, () -> translations.locales().clear());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "de | de",
        "DE-ch | de",
        "fr-CH, fr;q=0.9, en;q=0.8, de;q=0.7, *;q=0.5 | fr",
        "da, en-GB;q=0.8, de;q=0.7 | en",
        "de;q=0.5,fr;q=0.501 | fr",
        "de;q=0.5,fr;q=0.5 | de",
        "de ; Q=1.000 ,, fr | de",
        "de;q=0.30000000000000004 | de",
        "de;q=0, fr;q=0.1 | fr",
        "de;q=0 | en",
        "en;q=0, * | de",
        "en;q=0, ja | de",
        "de-CH, de;q=0, fr;q=0.1 | fr",
        "es-419;q=0, es-MX | es",
        "es;q=0, es-419 | es-419",
        "de-CH, *;q=0 | de",
        "ja, *;q=0.9, de;q=0.1 | en",
        "ja, ko | en",
        "es-MX,es;q=0.9 | es-419",
        "zh-TW,zh;q=0.9 | zh-Hant",
        "pt_PT | pt-BR",
        "x-klingon, i-default, de-DE-u-co-phonebk;q=0.2 | de",
      })
  void answersAcceptLanguage(String header, String expected) {
    assertThat(translations.bestLocale(header)).isEqualTo(Locale.forLanguageTag(expected));
  }

  @ParameterizedTest
  @NullAndEmptySource
  @ValueSource(
      strings = {
        " ",
        ",",
        ";",
        "de;",
        "de;q",
        "de;q=",
        "de;q=x",
        "de;q=2",
        "de;q=1.5",
        "de;q=-1",
        "de;q=NaN",
        "de;level=1",
        "de-",
        "-de",
        "de--CH",
        "de fr",
        "de, français",
        "de, ;q=1",
        "de-waytoolongsubtag"
      })
  void aMalformedHeaderGivesTheBase(String header) {
    assertThat(translations.bestLocale(header)).isEqualTo(Locale.ENGLISH);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "da, de-CH;q=0.8 | de-CH",
        "de | de",
        "pt | pt-BR",
        "ja-JP | en",
        "es-419;q=0, es-MX | es",
        " | en"
      })
  void keepsTheRegionOfAReaderWhoGetsThoseTexts(String header, String expected) {
    assertThat(translations.bestLocaleWithRegion(header))
        .isEqualTo(Locale.forLanguageTag(expected));
  }

  @Test
  void variantsThatAClientInventsGiveNoNewLocale() {
    assertThat(translations.bestLocaleWithRegion("de-CH-abcde12-1996"))
        .isEqualTo(Locale.forLanguageTag("de-CH"));
    assertThat(translations.bestLocaleWithRegion("de-abcde12")).isEqualTo(Locale.GERMAN);
    Translations withVariant =
        Texts.of(TranslationsTest.class, "app.L10n", 0, "en ca ca-valencia").translations();
    assertThat(withVariant.bestLocaleWithRegion("ca-valencia"))
        .isEqualTo(Locale.forLanguageTag("ca-valencia"));
  }
}
