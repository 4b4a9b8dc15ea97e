package dev.l10ngen.core.diagnostics;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Offers the nearest of many names for each of many slips, in a time that stays bounded. */
public final class SuggestionCache {
  /** Each search reads every candidate, so thousands of slips among thousands would be slow. */
  private static final int MAX_COMPARISONS = 500_000;

  private final Collection<String> candidates;
  private final Map<String, String> hintsByName = new HashMap<>();

  public SuggestionCache(Collection<String> candidates) {
    this.candidates = candidates;
  }

  /** As {@link NameSuggester#didYouMean}. */
  public String hintFor(String name) {
    if ((long) hintsByName.size() * candidates.size() > MAX_COMPARISONS) {
      return hintsByName.getOrDefault(name, "");
    }
    return hintsByName.computeIfAbsent(name, slip -> NameSuggester.didYouMean(slip, candidates));
  }
}
