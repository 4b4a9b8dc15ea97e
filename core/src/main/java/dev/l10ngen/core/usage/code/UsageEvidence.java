package dev.l10ngen.core.usage.code;

import java.util.List;

/**
 * The share of a group of resources that was found in the code. If it is too small, the app
 * probably refers to them in a way that the scan misses, and the rest is not reported.
 *
 * @param commonWordCount how many of the found names are single words, which any code may contain
 *     by chance
 */
public record UsageEvidence(long foundCount, long commonWordCount, long totalCount) {
  private static final int MIN_GROUP_SIZE = 5;
  private static final int DISTINCTIVE_NAME_WEIGHT = 5;
  private static final int COMMON_WORD_WEIGHT = 2;

  public UsageEvidence(long foundCount, long totalCount) {
    this(foundCount, 0, totalCount);
  }

  /** Counts the names that were found. A single word, such as "key" or "lock", counts as common. */
  public static UsageEvidence of(List<String> foundNames, long totalCount) {
    long commonWordCount =
        foundNames.stream()
            .filter(it -> it.chars().skip(1).allMatch(Character::isLowerCase))
            .count();
    return new UsageEvidence(foundNames.size(), commonWordCount, totalCount);
  }

  /**
   * Returns whether the remaining resources are more likely used in an undetected way than unused.
   */
  public boolean isInsufficient() {
    return totalCount >= MIN_GROUP_SIZE
        && (foundCount - commonWordCount) * DISTINCTIVE_NAME_WEIGHT
                + commonWordCount * COMMON_WORD_WEIGHT
            < totalCount;
  }

  /** Returns a clause for a note, such as "the code names only 2 of its 40". */
  public String describe() {
    return (foundCount == 0 ? "the code names none" : "the code names only " + foundCount)
        + " of its "
        + totalCount;
  }
}
