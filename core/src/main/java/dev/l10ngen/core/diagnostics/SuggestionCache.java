package dev.l10ngen.core.diagnostics;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * Provides "Did you mean" hints for many mistyped names from one set of candidates. It caches the
 * hints, and stops searching after a fixed amount of work.
 */
public final class SuggestionCache {
  /**
   * Each search compares every candidate, so thousands of unknown names among thousands of
   * candidates would be slow.
   */
  private static final int MAX_COMPARISONS = 500_000;

  private final Collection<String> candidates;
  private final Map<String, String> hintsByName = new HashMap<>();

  public SuggestionCache(Collection<String> candidates) {
    this.candidates = candidates;
  }

  /**
   * Returns the hint of {@link NameSuggester#didYouMean}, or "" for a new name once the limit is
   * reached.
   */
  public String hintFor(String name) {
    if ((long) hintsByName.size() * candidates.size() > MAX_COMPARISONS) {
      return hintsByName.getOrDefault(name, "");
    }
    return hintsByName.computeIfAbsent(name, unused -> NameSuggester.didYouMean(name, candidates));
  }
}
