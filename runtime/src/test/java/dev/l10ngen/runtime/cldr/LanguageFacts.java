package dev.l10ngen.runtime.cldr;

import com.ibm.icu.impl.ICUData;
import com.ibm.icu.impl.ICUResourceBundle;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.UResourceBundle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Generates {@link LanguageData} from ICU4J's data on languages, scripts and parent locales. */
final class LanguageFacts {
  private LanguageFacts() {}

  static PackedStringMapSource source() {
    return new PackedStringMapSource("LanguageData")
        .add("ALIASES", "Old and alternative language codes.", aliases())
        .add("SCRIPTS", "Every known language, with its usual script.", scripts())
        .add(
            "REGIONAL_SCRIPTS", "Where a language is written in another script.", regionalScripts())
        .add("PARENTS", "Regions that inherit from another before their language.", parents())
        .add("MAIN_REGIONS", "The region that best stands for a locale.", mainRegions());
  }

  /** Returns the same key as {@link LocaleId#cldrKey}, computed with ICU4J. */
  static String key(ULocale locale) {
    String script = script(locale);
    return Stream.of(
            locale.getLanguage().isEmpty() ? "und" : locale.getLanguage(),
            script.equals(script(new ULocale(locale.getLanguage()))) ? "" : script,
            locale.getCountry(),
            locale.getVariant().toLowerCase(Locale.ROOT))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("-"));
  }

  private static String script(ULocale locale) {
    return ULocale.addLikelySubtags(locale).getScript();
  }

  private static Map<String, String> allAliases() {
    UResourceBundle table =
        UResourceBundle.getBundleInstance(ICUData.ICU_BASE_NAME, "metadata")
            .get("alias")
            .get("language");
    Map<String, String> aliases = new TreeMap<>();
    for (int i = 0; i < table.getSize(); i++) {
      if (table.get(i).getKey().matches("[a-z]{2,3}")) {
        aliases.put(
            table.get(i).getKey(), table.get(i).get("replacement").getString().replace('_', '-'));
      }
    }
    return aliases;
  }

  private static Set<String> languages() {
    Set<String> languages = new TreeSet<>(List.of(ULocale.getISOLanguages()));
    Stream.of(ULocale.getAvailableLocales(), PluralRules.getAvailableULocales())
        .flatMap(Stream::of)
        .forEach(locale -> languages.add(locale.getLanguage()));
    languages.removeAll(allAliases().keySet());
    languages.removeAll(Set.of("", "root", "und"));
    return languages;
  }

  private static Map<String, String> aliases() {
    Set<String> languages = languages();
    Map<String, String> aliases = allAliases();
    aliases.values().removeIf(tag -> !languages.contains(tag.split("-")[0]));
    return aliases;
  }

  private static Map<String, String> scripts() {
    return languages().stream()
        .collect(Collectors.toMap(language -> language, language -> script(new ULocale(language))));
  }

  private static Map<String, String> regionalScripts() {
    Map<String, String> scripts = new TreeMap<>();
    scripts()
        .forEach(
            (language, defaultScript) -> {
              for (String region : ULocale.getISOCountries()) {
                String script = script(new ULocale(language + "_" + region));
                if (!defaultScript.isEmpty() && !script.equals(defaultScript)) {
                  scripts.put(language + "-" + region, script);
                }
              }
            });
    return scripts;
  }

  private static Map<String, String> parents() {
    Map<String, String> parents = new TreeMap<>();
    for (ULocale locale : ULocale.getAvailableLocales()) {
      ICUResourceBundle bundle =
          (ICUResourceBundle) UResourceBundle.getBundleInstance(ICUData.ICU_BASE_NAME, locale);
      ULocale parent = bundle.getParent().getULocale();
      if (!locale.getCountry().isEmpty()
          && locale.getVariant().isEmpty()
          && !parent.getCountry().isEmpty()) {
        parents.put(key(locale), key(parent));
      }
    }
    return parents;
  }

  private static Map<String, String> mainRegions() {
    // GB comes from CLDR's "paradigm locales". MX is where most speakers of es-419 live.
    Map<String, String> regions = new TreeMap<>(Map.of("en-001", "GB", "es-419", "MX"));
    for (ULocale locale : ULocale.getAvailableLocales()) {
      if (locale.getCountry().isEmpty()) {
        regions.put(key(locale), ULocale.addLikelySubtags(locale).getCountry());
      }
    }
    return regions;
  }
}
