package dev.l10ngen.runtime.cldr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;

/**
 * Finds the files that {@code ResourceBundle} reads for a locale, among those of an application.
 */
public final class CandidateMatcher {
  private static final ResourceBundle.Control CONTROL =
      ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES);

  private final Map<String, String> tagsByKey = new HashMap<>();
  private final Set<String> variants = new HashSet<>();

  /** Creates a matcher for tags in the form of {@link Locale#toLanguageTag}. */
  public CandidateMatcher(List<String> tags) {
    for (String tag : tags) {
      Locale locale = Locale.forLanguageTag(tag);
      tagsByKey.put(keyOf(locale), tag);
      variants.add(locale.getVariant());
    }
  }

  /** Returns the available tags among a locale's candidates, nearest first and without the root. */
  public List<String> findChain(Locale wanted) {
    List<String> chain = new ArrayList<>();
    for (Locale candidate : CONTROL.getCandidateLocales("", normalize(wanted))) {
      String tag = tagsByKey.get(keyOf(candidate));
      if (tag != null && !chain.contains(tag)) {
        chain.add(tag);
      }
    }
    return chain;
  }

  /**
   * Returns the name of the table file for a chain that no listed locale has, as in {@code
   * zh-Hant+zh-HK+und}.
   */
  public static String nameOf(List<String> chain) {
    return String.join("+", chain) + "+und";
  }

  // The JDK caches the candidates of each locale, so variants that cannot matter are left out. A
  // client can invent any number.
  private Locale normalize(Locale wanted) {
    if (wanted.getLanguage().length() > 3) {
      return Locale.forLanguageTag(LocaleId.of(wanted).tag());
    }
    boolean hasVariantFiles = variants.size() > (variants.contains("") ? 1 : 0);
    return wanted.getVariant().isEmpty() || hasVariantFiles
        ? wanted
        : Locale.forLanguageTag(LocaleId.of(wanted).withoutVariants().tag());
  }

  // The key is the same for all spellings of a locale, such as "iw" and "he". A tag splits a long
  // variant into parts.
  private static String keyOf(Locale locale) {
    // The candidate no_NO_NY always follows nn, so its file is compiled into that locale.
    if (locale.getLanguage().equals("no") && locale.getVariant().equals("NY")) {
      return "nn_";
    }
    String variant = locale.getVariant().replace("_", "").replace("-", "");
    return LocaleId.of(locale).withoutVariants().tag() + "_" + variant.toLowerCase(Locale.ROOT);
  }
}
