package dev.l10ngen.core.format.properties;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.core.testing.CompiledApp;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.runtime.Table;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares the compiled texts with {@code ResourceBundle}, over generated sets of files and
 * requested locales.
 */
class ResourceBundleComparisonTest {
  private static final List<List<String>> SUFFIX_FAMILIES =
      Stream.of(
              "zh zh_TW zh_HK zh_CN zh_Hant zh_Hans zh_Hant_TW zh_Hant_HK zh_SG",
              "sr sr_Latn sr_RS sr_Latn_RS sr_Cyrl sr_ME",
              "no nb nn no_NO nb_NO nn_NO no_NO_NY",
              "de de_AT de_CH de__informal de_AT_informal de_DE_acme de_DE_acme_shop",
              "en en_US en_GB en_US_WIN en_US_longcustomer1",
              "pt pt_BR pt_PT es es_419 es_MX",
              "iw iw_IL in tl")
          .map(it -> List.of(it.split(" ")))
          .toList();
  private static final List<Locale> REQUESTED =
      Stream.concat(
              Stream.of(
                      """
          zh zh-TW zh-HK zh-MO zh-CN zh-SG zh-Hant zh-Hans zh-Hant-TW zh-Hant-HK zh-Hant-US zh-Hans-HK zh-Hans-TW
          sr sr-Latn sr-RS sr-Latn-RS sr-Latn-ME sr-Cyrl-RS sr-BA no nb nn no-NO nb-NO nn-NO nb-SJ
          de de-DE de-AT de-LI de-informal de-AT-informal de-CH-informal de-Latn-AT de-AT-u-nu-latn
          en en-US en-GB en-AU pt pt-BR pt-AO es es-419 es-AR es-MX he he-IL id tl ko und"""
                          .split("\\s+"))
                  .map(Locale::forLanguageTag),
              Stream.of(
                  new Locale("de", "DE", "acme"),
                  new Locale("de", "DE", "acme_shop"),
                  new Locale("de", "DE", "acme_other"),
                  new Locale("de", "AT", "acme"),
                  new Locale("en", "US", "WIN"),
                  new Locale("en", "US", "longcustomer1"),
                  new Locale("no", "NO", "NY"),
                  new Locale("iw", "IL")))
          .toList();
  private static final List<String> KEYS = List.of("a", "b", "c", "d");
  private static final List<String> ENDINGS =
      List.of(
          "", " it's", " it''s", " {0}", " {1} '{0}'", " {0", " {min} ${a.b}", " '{'", " 100%%");
  private static final String ENGLISH_TEXT = "sentence=This is the text that you must not miss\n";

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, 300);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyReaderGetsTheTextsOfResourceBundle(int seed) throws IOException {
    Random random = new Random(seed);
    boolean isRootEnglish = random.nextBoolean();
    FileHelpers.write(
        folder.resolve("messages.properties"),
        (isRootEnglish ? ENGLISH_TEXT : "") + entries("root", KEYS, random));
    List<String> suffixes =
        SUFFIX_FAMILIES.get(seed % SUFFIX_FAMILIES.size()).stream()
            .filter(it -> random.nextInt(5) < 2)
            .toList();
    for (String suffix : suffixes) {
      List<String> keys =
          Stream.concat(KEYS.stream(), Stream.of("orphan").filter(it -> !suffix.equals("en")))
              .filter(it -> random.nextBoolean())
              .toList();
      FileHelpers.write(
          folder.resolve("messages_" + suffix + ".properties"), entries(suffix, keys, random));
    }
    Table table = CompiledApp.loadFiles(folder, "messages.properties").table("messages");

    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      for (Locale locale : REQUESTED) {
        ResourceBundle expected = load(locale, loader);
        List<Map<String, String>> allowed = new ArrayList<>(List.of(textsOf(expected)));
        // The one documented difference: the nearest translation stands in for a root file in
        // another language.
        if (isRootEnglish
            && expected.getLocale().equals(Locale.ROOT)
            && !locale.getLanguage().equals("en")) {
          suffixes.stream()
              .map(it -> Locale.forLanguageTag(it.replace('_', '-')))
              .filter(it -> it.getVariant().isEmpty())
              .forEach(it -> allowed.add(textsOf(load(it, loader))));
        }
        assertWithMessage("%s with %s", locale, suffixes)
            .that(textsOf(table.asResourceBundle(locale)))
            .isIn(allowed);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "The text that you see, pt, pt_BR",
    "Der Text, pt, root",
    "The text that you see, en-AU, root",
    "The text that you see, fr, root"
  })
  void theNearestTranslationStandsInOnlyForARootInAnotherLanguage(
      String rootText, String tag, String expected) {
    FileHelpers.write(folder.resolve("messages.properties"), "a=root\nb=" + rootText);
    for (String suffix : List.of("pt_BR", "en_GB", "fr_FR_acme")) {
      FileHelpers.write(folder.resolve("messages_" + suffix + ".properties"), "a=" + suffix);
    }
    assertThat(
            CompiledApp.loadFiles(folder, "messages.properties")
                .table("messages")
                .format(Locale.forLanguageTag(tag), "a"))
        .isEqualTo(expected);
  }

  private static String entries(String file, List<String> keys, Random random) {
    return keys.stream()
        .map(key -> key + "=" + file + ENDINGS.get(random.nextInt(ENDINGS.size())) + "\n")
        .collect(Collectors.joining());
  }

  private static ResourceBundle load(Locale locale, ClassLoader loader) {
    // A bundle that is cached as the parent of another would be returned without its own
    // candidates.
    ResourceBundle.clearCache(loader);
    return ResourceBundle.getBundle(
        "messages",
        locale,
        loader,
        ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
  }

  private static Map<String, String> textsOf(ResourceBundle bundle) {
    return bundle.keySet().stream().collect(Collectors.toMap(key -> key, bundle::getString));
  }

  @Test
  void aFewTextsThatEnglishRepeatsDoNotMakeTheRootEnglish() {
    FileHelpers.write(folder.resolve("messages.properties"), "ok=OK\nname=Name\nsave=Speichern");
    FileHelpers.write(folder.resolve("messages_en.properties"), "ok=OK\nname=Name\nsave=Save");
    FileHelpers.write(folder.resolve("messages_de_AT.properties"), "save=Sichern");
    assertThat(
            CompiledApp.loadFiles(folder, "messages.properties")
                .table("messages")
                .format(Locale.GERMANY, "save"))
        .isEqualTo("Speichern");
  }
}
