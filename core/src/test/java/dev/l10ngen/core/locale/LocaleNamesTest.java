package dev.l10ngen.core.locale;

import static com.google.common.truth.Truth.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocaleNamesTest {
  @ParameterizedTest
  @CsvSource({
    "pt-BR, pt-BR",
    "pt_BR, pt-BR",
    "pt-br, pt-BR",
    "zh_CN, zh-CN",
    "zh-Hans, zh-Hans",
    "ZH-HANT_hk, zh-Hant-HK",
    "es-419, es-419",
    "EN, en",
    "FI, fi",
    "English, en",
    "ITALIAN, it",
    "Japanese, ja",
    "Dutch, nl",
    "iw, he",
    "he, he",
    "in, id",
    "gre, el",
    "no, no",
    "sh, sr-Latn",
    "ca-valencia, ca-valencia",
    "xx, xx"
  })
  void readsNamesTheSameInTurkish(String name, String tag) {
    Locale original = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertThat(LocaleNames.parse(name).map(Locale::toLanguageTag)).hasValue(tag);
    } finally {
      Locale.setDefault(original);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "e",
        "en-",
        "-en",
        "en copy",
        "en-US-US",
        "Klingon",
        "é",
        "12",
        "und",
        "../en"
      })
  void rejectsWhatIsNotWellFormed(String name) {
    assertThat(LocaleNames.parse(name)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "en, true",
    "fil, true",
    "ckb, true",
    "yue-Hant, true",
    "tlh, true",
    "he, true",
    "xx, false",
    "jp, false",
    "cn, false"
  })
  void knowsLanguages(String tag, boolean known) {
    assertThat(LocaleNames.isKnown(Locale.forLanguageTag(tag))).isEqualTo(known);
  }
}
