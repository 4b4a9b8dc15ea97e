package dev.l10ngen.core.diagnostics;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that someone probably meant. */
public final class NameSuggester {
  private static final int MAX_NAME_LENGTH = 200;

  private NameSuggester() {}

  /** The candidate fewest edits away, ignoring case, if it is near enough to be a slip. */
  public static Optional<String> findClosest(String name, Collection<String> candidates) {
    String wanted = name.toLowerCase(Locale.ROOT);
    int bound = Math.min(wanted.length(), MAX_NAME_LENGTH) / 3 + 1;
    String best = null;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - wanted.length()) < bound
          && wanted.length() <= MAX_NAME_LENGTH) {
        int distance = editDistance(wanted, candidate.toLowerCase(Locale.ROOT), bound);
        if (distance < bound) {
          bound = distance;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** A sentence that offers the nearest candidate, and a space; or "". */
  public static String didYouMean(String name, Collection<String> candidates) {
    return findClosest(name, candidates).map(near -> "Did you mean \"" + near + "\"? ").orElse("");
  }

  /** Levenshtein's distance, or {@code bound} as soon as it cannot be less. */
  private static int editDistance(String a, String b, int bound) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      int least = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
        least = Math.min(least, row[j]);
      }
      if (least >= bound) {
        return bound;
      }
    }
    return row[b.length()];
  }
}
