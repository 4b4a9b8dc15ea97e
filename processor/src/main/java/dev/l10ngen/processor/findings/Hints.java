package dev.l10ngen.processor.findings;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Offers the nearest of many names for each of many slips, in a time that stays bounded. */
public final class Hints {
  /** Each search reads every candidate, so thousands of slips among thousands would be slow. */
  private static final int MOST_COMPARISONS = 500_000;

  private final Collection<String> candidates;
  private final Map<String, String> given = new HashMap<>();

  public Hints(Collection<String> candidates) {
    this.candidates = candidates;
  }

  /** As {@link Nearest#hint}. */
  public String of(String name) {
    if ((long) given.size() * candidates.size() > MOST_COMPARISONS) {
      return given.getOrDefault(name, "");
    }
    return given.computeIfAbsent(name, slip -> Nearest.hint(slip, candidates));
  }
}
