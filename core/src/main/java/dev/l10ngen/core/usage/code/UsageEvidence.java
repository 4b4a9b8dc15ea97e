package dev.l10ngen.core.usage.code;

import java.util.List;

/**
 * How much of a group of resources code was seen to use.
 *
 * @param commonWordCount how many of those found have a name that any code may hold by chance
 */
public record UsageEvidence(long foundCount, long commonWordCount, long totalCount) {
  private static final int MIN_GROUP_SIZE = 5;
  private static final int DISTINCTIVE_NAME_WEIGHT = 5;
  private static final int COMMON_WORD_WEIGHT = 2;

  public UsageEvidence(long found, long all) {
    this(found, 0, all);
  }

  /** From the names that were found. One word, such as "key" or "lock", is common. */
  public static UsageEvidence of(List<String> found, long all) {
    long common =
        found.stream().filter(it -> it.chars().skip(1).allMatch(Character::isLowerCase)).count();
    return new UsageEvidence(found.size(), common, all);
  }

  /** Whether the rest is more likely reached in a way that we cannot see, than unused. */
  public boolean isInsufficient() {
    return totalCount >= MIN_GROUP_SIZE
        && (foundCount - commonWordCount) * DISTINCTIVE_NAME_WEIGHT
                + commonWordCount * COMMON_WORD_WEIGHT
            < totalCount;
  }

  /** As a clause. */
  public String describe() {
    return (foundCount == 0 ? "the code names none" : "the code names only " + foundCount)
        + " of its "
        + totalCount;
  }
}
