package dev.l10ngen.runtime.cldr;

import java.util.ArrayList;
import java.util.List;

/** Chooses among the locales that an app has. It answers with their places in its list. */
public final class LocaleMatcher {
  /** The answer when no locale is in a language and script that the user reads. */
  public static final int NO_MATCH = -1;

  private final List<String> tags;

  /** Takes tags as {@link LocaleId#tag} writes them; of two equally good, the first wins. */
  public LocaleMatcher(List<String> tags) {
    this.tags = tags;
  }

  /**
   * The locale itself, else the nearest relative: at each step of its lineage, that locale or else
   * one that descends from it. So {@code es-AR} takes {@code es-419}, then {@code es-MX}, then
   * {@code es}, then {@code es-ES}.
   */
  public int findBestIndex(LocaleId wanted) {
    int exact = tags.indexOf(wanted.tag());
    if (exact >= 0) {
      return exact;
    }
    for (String key : wanted.fallbackChain()) {
      int found = findNearestIndex(key);
      if (found != NO_MATCH) {
        return found;
      }
    }
    return NO_MATCH;
  }

  /** The locales that {@code child} inherits from, nearest first. */
  public List<Integer> findAncestorIndexes(LocaleId child) {
    List<Integer> ancestors = new ArrayList<>();
    for (String key : child.fallbackChain()) {
      for (int place : findSameLanguageIndexes(key)) {
        String tag = tags.get(place);
        if (!tag.equals(child.tag()) && LocaleId.ofTag(tag).cldrKey().equals(key)) {
          ancestors.add(place);
        }
      }
    }
    return ancestors;
  }

  private int findNearestIndex(String key) {
    int nearest = NO_MATCH;
    int least = Integer.MAX_VALUE;
    for (int place : findSameLanguageIndexes(key)) {
      int distance = distance(key, LocaleId.ofTag(tags.get(place)));
      if (distance < least) {
        nearest = place;
        least = distance;
      }
    }
    return nearest;
  }

  private static int distance(String key, LocaleId candidate) {
    int steps = candidate.fallbackChain().indexOf(key);
    if (steps <= 0) {
      return steps == 0 ? 0 : Integer.MAX_VALUE;
    }
    if (candidate.region().equals("XA") || candidate.region().equals("XB")) {
      // A pseudo-locale is for those who ask for it.
      return Integer.MAX_VALUE;
    }
    if (candidate.hasVariants()) {
      // Such as Valencian: it stands in for its language only when nothing else does.
      return key.equals(candidate.languageWithScript()) ? Integer.MAX_VALUE - 1 : Integer.MAX_VALUE;
    }
    boolean main = candidate.region().equals(LanguageData.MAIN_REGIONS.get(key));
    return 2 * steps - (main ? 1 : 0);
  }

  private List<Integer> findSameLanguageIndexes(String key) {
    int dash = key.indexOf('-');
    String language = dash < 0 ? key : key.substring(0, dash);
    List<Integer> places = new ArrayList<>();
    for (int place = 0; place < tags.size(); place++) {
      String tag = tags.get(place);
      if (tag.equals(language)
          || (tag.startsWith(language) && tag.charAt(language.length()) == '-')) {
        places.add(place);
      }
    }
    return places;
  }
}
