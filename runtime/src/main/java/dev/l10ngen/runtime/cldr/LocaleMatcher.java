package dev.l10ngen.runtime.cldr;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the best match for a requested locale among the locales of an application. Results are
 * indexes into the list of available tags.
 */
public final class LocaleMatcher {
  /** The result when no available locale has the requested language and script. */
  public static final int NO_MATCH = -1;

  private final List<String> tags;

  /**
   * Creates a matcher for tags in the form of {@link LocaleId#tag}. If two tags match equally well,
   * the first wins.
   */
  public LocaleMatcher(List<String> tags) {
    this.tags = tags;
  }

  /**
   * Returns the index of {@code wanted} or of its nearest relative, or else {@link #NO_MATCH}. Each
   * locale in the fallback chain is tried first, and then its descendants. So {@code es-AR} prefers
   * {@code es-419}, then {@code es-MX}, then {@code es}, then {@code es-ES}.
   */
  public int findBestIndex(LocaleId wanted) {
    int exactIndex = tags.indexOf(wanted.tag());
    if (exactIndex >= 0) {
      return exactIndex;
    }
    for (String key : wanted.fallbackChain()) {
      int nearestIndex = findNearestIndex(key);
      if (nearestIndex != NO_MATCH) {
        return nearestIndex;
      }
    }
    return NO_MATCH;
  }

  /** Returns the indexes of the locales that {@code child} inherits from, nearest first. */
  public List<Integer> findAncestorIndexes(LocaleId child) {
    List<Integer> ancestors = new ArrayList<>();
    for (String key : child.fallbackChain()) {
      for (int index : findSameLanguageIndexes(key)) {
        String tag = tags.get(index);
        if (!tag.equals(child.tag()) && LocaleId.ofTag(tag).cldrKey().equals(key)) {
          ancestors.add(index);
        }
      }
    }
    return ancestors;
  }

  private int findNearestIndex(String key) {
    int nearest = NO_MATCH;
    int minDistance = Integer.MAX_VALUE;
    for (int index : findSameLanguageIndexes(key)) {
      int distance = distance(key, LocaleId.ofTag(tags.get(index)));
      if (distance < minDistance) {
        nearest = index;
        minDistance = distance;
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
      // A pseudo-locale is used only when it is requested explicitly.
      return Integer.MAX_VALUE;
    }
    if (candidate.hasVariants()) {
      // A variant such as Valencian is used for its language only when nothing else is available.
      return key.equals(candidate.languageWithScript()) ? Integer.MAX_VALUE - 1 : Integer.MAX_VALUE;
    }
    boolean isMainRegion = candidate.region().equals(LanguageData.MAIN_REGIONS.get(key));
    return 2 * steps - (isMainRegion ? 1 : 0);
  }

  private List<Integer> findSameLanguageIndexes(String key) {
    int dash = key.indexOf('-');
    String language = dash < 0 ? key : key.substring(0, dash);
    List<Integer> indexes = new ArrayList<>();
    for (int index = 0; index < tags.size(); index++) {
      String tag = tags.get(index);
      if (tag.equals(language)
          || (tag.startsWith(language) && tag.charAt(language.length()) == '-')) {
        indexes.add(index);
      }
    }
    return indexes;
  }
}
