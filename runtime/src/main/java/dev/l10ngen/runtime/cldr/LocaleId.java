package dev.l10ngen.runtime.cldr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The parts of a locale that decide its text, with old and alternative codes replaced. */
public final class LocaleId {
  /** No language in particular. */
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

  /** Also understands {@code new Locale("pt_BR")}, which is a common slip. */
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

  /** Reads as much of a tag as is well-formed, up to its extensions. */
  public static LocaleId ofTag(String tag) {
    LocaleId id = parseSubtags(tag, true);
    return id == null ? ROOT : id;
  }

  /**
   * Reads a name such as {@code pt-BR} or {@code zh_hans}; null unless all of it is well-formed.
   */
  public static @Nullable LocaleId parse(String name) {
    return parseSubtags(name, false);
  }

  private static @Nullable LocaleId parseSubtags(String name, boolean ignoreRest) {
    String[] parts = name.replace('_', '-').split("-", -1);
    if (!consistsOf(parts[0], 2, 3, true, false)) {
      return null;
    }
    int next = 1;
    String script = "";
    if (next < parts.length && consistsOf(parts[next], 4, 4, true, false)) {
      script = toUpperCase(parts[next].substring(0, 1)) + toLowerCase(parts[next].substring(1));
      next++;
    }
    String region = next < parts.length && isRegion(parts[next]) ? toUpperCase(parts[next++]) : "";
    StringBuilder variants = new StringBuilder();
    while (next < parts.length && isVariant(parts[next])) {
      variants.append(variants.length() == 0 ? "" : "-").append(toLowerCase(parts[next++]));
    }
    return next < parts.length && !ignoreRest
        ? null
        : resolveAlias(toLowerCase(parts[0]), script, region, variants.toString());
  }

  private static LocaleId resolveAlias(
      String language, String script, String region, String variants) {
    String alias = LanguageData.ALIASES.get(language);
    if (alias.isEmpty()) {
      return new LocaleId(language, script, region, variants);
    }
    LocaleId meant = ofTag(alias);
    return new LocaleId(
        meant.language,
        script.isEmpty() ? meant.script : script,
        region.isEmpty() ? meant.region : region,
        variants);
  }

  private static boolean isRegion(String part) {
    return consistsOf(part, 2, 2, true, false) || consistsOf(part, 3, 3, false, true);
  }

  private static boolean isVariant(String part) {
    return consistsOf(part, 4, 8, true, true) && (part.length() > 4 || part.charAt(0) <= '9');
  }

  private static boolean consistsOf(
      String part, int min, int max, boolean letters, boolean digits) {
    boolean fits = part.length() >= min && part.length() <= max;
    for (int i = 0; fits && i < part.length(); i++) {
      char c = part.charAt(i);
      fits = (digits && c >= '0' && c <= '9') || (letters && c < 128 && Character.isLetter(c));
    }
    return fits;
  }

  private static String toLowerCase(String part) {
    return part.toLowerCase(Locale.ROOT);
  }

  private static String toUpperCase(String part) {
    return part.toUpperCase(Locale.ROOT);
  }

  static String appendSubtag(String start, String part) {
    return part.isEmpty() ? start : start + "-" + part;
  }

  /** Whether ISO 639-2 or CLDR has this language. */
  public boolean isKnownLanguage() {
    return LanguageData.SCRIPTS.containsKey(language);
  }

  /** The BCP 47 tag, with the parts that were written. */
  public String tag() {
    return appendSubtag(appendSubtag(appendSubtag(language, script), region), variants);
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
   * The language, with its script unless that is the language's usual one: {@code zh} for {@code
   * zh-Hans}, and {@code zh-Hant} for {@code zh-TW}. Readers of one can read each other's text.
   */
  String languageWithScript() {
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

  /** One name for all spellings of this locale, by which the CLDR data knows it. */
  String cldrKey() {
    return appendSubtag(appendSubtag(languageWithScript(), region), variants);
  }

  /** The keys of this locale and of all that it inherits from, nearest first. */
  List<String> fallbackChain() {
    String written = languageWithScript();
    List<String> keys = new ArrayList<>();
    if (!variants.isEmpty()) {
      keys.add(cldrKey());
    }
    String key = region.isEmpty() ? "" : appendSubtag(written, region);
    while (!key.isEmpty()) {
      keys.add(key);
      key = LanguageData.PARENTS.get(key);
    }
    keys.add(written);
    // Norwegian without more ado is Bokmål, which readers of Nynorsk prefer to a foreign language.
    if (written.equals("nb") || written.equals("nn")) {
      keys.add("no");
    }
    if (written.equals("no") || written.equals("nn")) {
      keys.add("nb");
    }
    return keys;
  }
}
