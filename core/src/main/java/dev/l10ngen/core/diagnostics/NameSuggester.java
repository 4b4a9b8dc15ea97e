package dev.l10ngen.core.diagnostics;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Suggests the correct spelling of a mistyped name, for the "Did you mean" hint in a fix. */
public final class NameSuggester {
  private static final int MAX_NAME_LENGTH = 200;

  private NameSuggester() {}

  /**
   * Returns the candidate with the smallest edit distance from {@code name}, ignoring case, or
   * empty if none is close enough for {@code name} to be a typo of it.
   */
  public static Optional<String> findClosest(String name, Collection<String> candidates) {
    String lowerCaseName = name.toLowerCase(Locale.ROOT);
    int bound = Math.min(lowerCaseName.length(), MAX_NAME_LENGTH) / 3 + 1;
    String best = null;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - lowerCaseName.length()) < bound
          && lowerCaseName.length() <= MAX_NAME_LENGTH) {
        int distance = editDistance(lowerCaseName, candidate.toLowerCase(Locale.ROOT), bound);
        if (distance < bound) {
          bound = distance;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * Returns a hint such as {@code Did you mean "title"?} with a trailing space, or "" if no
   * candidate is close.
   */
  public static String didYouMean(String name, Collection<String> candidates) {
    return findClosest(name, candidates)
        .map(closest -> "Did you mean \"" + closest + "\"? ")
        .orElse("");
  }

  /**
   * Returns the edit distance, in which swapping two neighbours is one edit, or {@code bound} as
   * soon as the distance is known to be at least that.
   */
  private static int editDistance(String a, String b, int bound) {
    int[] beforePrevious = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    Arrays.setAll(previous, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      row[0] = i;
      int rowMinimum = i;
      for (int j = 1; j <= b.length(); j++) {
        int substitutionCost = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(substitutionCost, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], beforePrevious[j - 2] + 1);
        }
        rowMinimum = Math.min(rowMinimum, row[j]);
      }
      if (rowMinimum >= bound) {
        return bound;
      }
      int[] reused = beforePrevious;
      beforePrevious = previous;
      previous = row;
      row = reused;
    }
    return previous[b.length()];
  }
}
