package dev.l10ngen.runtime.cldr;

import static com.google.common.truth.Truth.assertThat;

import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocaleMatcherTest {
  @ParameterizedTest(name = "{0} among {1} gets {2}")
  @CsvSource({
    "fr-CA, en fr, fr",
    "fr-CA, en fr fr-CA, fr-CA",
    "zh-TW, en zh-Hans zh-Hant, zh-Hant",
    "zh-HK, en zh-Hans zh-Hant, zh-Hant",
    "zh-HK, en zh-CN zh-TW, zh-TW",
    "zh-MO, en zh-HK zh-Hant zh-TW, zh-HK",
    "zh-Hant-HK, en zh-HK zh-Hant, zh-HK",
    "zh-Hant, en zh-HK zh-TW, zh-TW",
    "zh-Hans-HK, en zh-HK zh-Hans, zh-Hans",
    "zh-CN, en zh-Hant zh-Hans, zh-Hans",
    "zh-Hans, en zh-TW zh-CN, zh-CN",
    "zh, en zh-Hant zh-Hans, zh-Hans",
    "zh-Hans, en zh zh-Hans, zh-Hans",
    "zh-TW, en zh zh-Hans, none",
    "zh-SG, en zh-Hant, none",
    "es-MX, en es es-419, es-419",
    "es-AR, en es es-MX, es-MX",
    "es-419, en es es-AR es-MX, es-MX",
    "es-ES, en es-419 es, es",
    "es, en es-419 es-ES, es-ES",
    "es-MX, en es-ES, es-ES",
    "en-AU, en en-CA en-GB, en-GB",
    "en-US, en en-GB, en",
    "en-US, fr en-GB, en-GB",
    "pt, en pt-PT pt-BR, pt-BR",
    "pt-AO, en pt pt-BR pt-PT, pt-PT",
    "pt-PT, en pt-BR, pt-BR",
    "no, en nn nb, nb",
    "no-NO, en nb-NO, nb-NO",
    "nb, en nn no, no",
    "nn, en nb, nb",
    "nb, en nn, none",
    "iw, en he, he",
    "in-ID, en id, id",
    "tl, en fil, fil",
    "gre, en el, el",
    "ko, en ko-KR, ko-KR",
    "kok, en ko, none",
    "ko, en kok, none",
    "sr, en sr-Latn sr-Cyrl, sr-Cyrl",
    "sr-Latn-RS, en sr sr-Latn, sr-Latn",
    "sr-ME, en sr sr-Latn, sr-Latn",
    "sh, en sr sr-Latn, sr-Latn",
    "sr-Latn, en sr, none",
    "sr-RS, en sr-Latn, none",
    "de-Latn-AT, en de, de",
    "de-DE-u-co-phonebk, en de, de",
    "ca-ES-valencia, en ca ca-ES-valencia, ca-ES-valencia",
    "ca-ES, en ca-ES-valencia ca, ca",
    "und, en fr, none",
  })
  void choosesAsPeopleExpect(String wanted, String available, String expected) {
    assertThat(best(Locale.forLanguageTag(wanted), available)).isEqualTo(expected);
  }

  @Test
  void readsLocalesThatWereBuiltByHand() {
    assertThat(best(new Locale("pt_BR"), "en pt pt-BR")).isEqualTo("pt-BR");
    assertThat(best(new Locale("no", "NO", "NY"), "en nb nn")).isEqualTo("nn");
    assertThat(best(new Locale("ja", "JP", "JP"), "en ja")).isEqualTo("ja");
    assertThat(best(new Locale("de", "Germany!"), "en de")).isEqualTo("de");
    assertThat(best(new Locale("", "DE"), "en de")).isEqualTo("none");
    assertThat(best(new Locale("no language = ;"), "en no")).isEqualTo("none");
  }

  @Test
  void knowsTheScriptOfEveryLocaleAsIcuDoes() {
    for (ULocale locale : ULocale.getAvailableLocales()) {
      assertThat(LocaleId.of(locale.toLocale()).cldrKey()).isEqualTo(LanguageFacts.key(locale));
    }
  }

  private static String best(Locale wanted, String available) {
    List<String> tags = List.of(available.split(" "));
    int best = new LocaleMatcher(tags).findBestIndex(LocaleId.of(wanted));
    return best == LocaleMatcher.NO_MATCH ? "none" : tags.get(best);
  }
}
