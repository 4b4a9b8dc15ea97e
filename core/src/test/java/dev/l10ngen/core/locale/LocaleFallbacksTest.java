package dev.l10ngen.core.locale;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocaleFallbacksTest {
  @ParameterizedTest
  @CsvSource({
    "es-MX, en es es-419 es-AR es-MX, es-419 es",
    "pt-BR, en pt pt-BR pt-PT, pt",
    "pt-PT, en pt-BR pt-PT, ''",
    "zh-HK, zh zh-Hans zh-Hant zh-HK, zh-Hant",
    "zh-CN, zh-Hans zh-Hant zh-CN, zh-Hans",
    "en-GB, en en-AU en-GB, en",
    "sr-Latn, sr sr-Latn, ''",
    "nb, nb nn no, no",
    "fr, en fr fr-CA, ''"
  })
  void parentsComeNearestFirst(String locale, String available, String expected) {
    Set<Locale> locales =
        Stream.of(available.split(" ")).map(Locale::forLanguageTag).collect(Collectors.toSet());
    List<Locale> parents = LocaleFallbacks.parents(Locale.forLanguageTag(locale), locales);
    assertThat(parents.stream().map(Locale::toLanguageTag).collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }
}
