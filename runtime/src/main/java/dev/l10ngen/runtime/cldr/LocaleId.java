package dev.l10ngen.runtime.cldr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The language, script, region and variants of a locale, which determine its texts. Deprecated and
 * alternative language codes are replaced, so {@code iw} becomes {@code he}.
 */
public final class LocaleId {
  /** The undetermined language, {@code und}. */
  public static final LocaleId ROOT = new LocaleId("und", "", "", "");

  private final String language;
  private final String script;
  private final String region;
  private final String variants;

  private LocaleId(String language, String script, String region, String variants) {
    this.language = language;
    this.script = script;
    this.region = region;
    this.variants = variants;
  }

  /** Converts a {@code Locale}, and also accepts the common mistake {@code new Locale("pt_BR")}. */
  public static LocaleId of(Locale locale) {
    if (locale.getLanguage().equals("no") && locale.getVariant().equals("NY")) {
      return new LocaleId("nn", "", locale.getCountry(), "");
    }
    String name =
        appendSubtag(appendSubtag(locale.getLanguage(), locale.getScript()), locale.getCountry());
    LocaleId id =
        locale.getLanguage().isEmpty()
            ? ROOT
            : parseSubtags(appendSubtag(name, locale.getVariant()), true);
    return id == null ? ROOT : id;
  }

  /** Parses the well-formed start of a language tag, and ignores its extensions. */
  public static LocaleId ofTag(String tag) {
    LocaleId id = parseSubtags(tag, true);
    return id == null ? ROOT : id;
  }

  /**
   * Parses a name such as {@code pt-BR} or {@code zh_hans}, or returns null if any part of it is
   * malformed.
   */
  public static @Nullable LocaleId parse(String name) {
    return parseSubtags(name, false);
  }

  private static @Nullable LocaleId parseSubtags(String name, boolean ignoreRest) {
    String[] subtags = name.replace('_', '-').split("-", -1);
    if (!consistsOf(subtags[0], 2, 3, true, false)) {
      return null;
    }
    int next = 1;
    String script = "";
    if (next < subtags.length && consistsOf(subtags[next], 4, 4, true, false)) {
      script = toUpperCase(subtags[next].substring(0, 1)) + toLowerCase(subtags[next].substring(1));
      next++;
    }
    String region =
        next < subtags.length && isRegion(subtags[next]) ? toUpperCase(subtags[next++]) : "";
    StringBuilder variants = new StringBuilder();
    while (next < subtags.length && isVariant(subtags[next])) {
      variants.append(variants.length() == 0 ? "" : "-").append(toLowerCase(subtags[next++]));
    }
    return next < subtags.length && !ignoreRest
        ? null
        : resolveAlias(toLowerCase(subtags[0]), script, region, variants.toString());
  }

  private static LocaleId resolveAlias(
      String language, String script, String region, String variants) {
    String alias = LanguageData.ALIASES.get(language);
    if (alias.isEmpty()) {
      return new LocaleId(language, script, region, variants);
    }
    LocaleId canonical = ofTag(alias);
    return new LocaleId(
        canonical.language,
        script.isEmpty() ? canonical.script : script,
        region.isEmpty() ? canonical.region : region,
        variants);
  }

  private static boolean isRegion(String subtag) {
    return consistsOf(subtag, 2, 2, true, false) || consistsOf(subtag, 3, 3, false, true);
  }

  private static boolean isVariant(String subtag) {
    return consistsOf(subtag, 4, 8, true, true) && (subtag.length() > 4 || subtag.charAt(0) <= '9');
  }

  private static boolean consistsOf(
      String subtag, int min, int max, boolean allowLetters, boolean allowDigits) {
    boolean valid = subtag.length() >= min && subtag.length() <= max;
    for (int i = 0; valid && i < subtag.length(); i++) {
      char c = subtag.charAt(i);
      valid =
          (allowDigits && c >= '0' && c <= '9')
              || (allowLetters && c < 128 && Character.isLetter(c));
    }
    return valid;
  }

  private static String toLowerCase(String subtag) {
    return subtag.toLowerCase(Locale.ROOT);
  }

  private static String toUpperCase(String subtag) {
    return subtag.toUpperCase(Locale.ROOT);
  }

  static String appendSubtag(String prefix, String subtag) {
    return subtag.isEmpty() ? prefix : prefix + "-" + subtag;
  }

  /** Returns whether ISO 639-2 or CLDR lists this language. */
  public boolean isKnownLanguage() {
    return LanguageData.SCRIPTS.containsKey(language);
  }

  /** Returns the BCP 47 tag, without inferring a missing script or region. */
  public String tag() {
    return appendSubtag(appendSubtag(appendSubtag(language, script), region), variants);
  }

  public LocaleId withoutVariants() {
    return new LocaleId(language, script, region, "");
  }

  String language() {
    return language;
  }

  boolean hasVariants() {
    return !variants.isEmpty();
  }

  String region() {
    return region;
  }

  /**
   * Returns the language, followed by its script unless that is the default one: {@code zh} for
   * {@code zh-Hans}, and {@code zh-Hant} for {@code zh-TW}. Users of locales with the same result
   * can read each other's texts.
   */
  public String languageWithScript() {
    if (script.isEmpty()) {
      return region.isEmpty()
          ? language
          : appendSubtag(
              language, LanguageData.REGIONAL_SCRIPTS.get(appendSubtag(language, region)));
    }
    return script.equals(LanguageData.SCRIPTS.get(language))
        ? language
        : appendSubtag(language, script);
  }

  /** Returns the key of this locale in the CLDR data, which is the same for all its spellings. */
  String cldrKey() {
    return appendSubtag(appendSubtag(languageWithScript(), region), variants);
  }

  /** Returns the CLDR keys of this locale and of those it inherits from, nearest first. */
  List<String> fallbackChain() {
    String languageKey = languageWithScript();
    List<String> keys = new ArrayList<>();
    if (!variants.isEmpty()) {
      keys.add(cldrKey());
    }
    String key = region.isEmpty() ? "" : appendSubtag(languageKey, region);
    while (!key.isEmpty()) {
      keys.add(key);
      key = LanguageData.PARENTS.get(key);
    }
    keys.add(languageKey);
    // Plain Norwegian ("no") means Bokmål, which readers of Nynorsk prefer to a foreign language.
    if (languageKey.equals("nb") || languageKey.equals("nn")) {
      keys.add("no");
    }
    if (languageKey.equals("no") || languageKey.equals("nn")) {
      keys.add("nb");
    }
    return keys;
  }
}
