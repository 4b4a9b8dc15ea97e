package dev.l10ngen.processor.usage;

import java.util.List;

/**
 * How much of a group of resources code was seen to use.
 *
 * @param common how many of those found have a name that any code may hold by chance
 */
public record Evidence(long found, long common, long all) {
  private static final int SMALLEST_GROUP = 5;
  private static final int ONE_IN = 5;
  private static final int ONE_IN_IF_COMMON = 2;

  public Evidence(long found, long all) {
    this(found, 0, all);
  }

  /** From the names that were found. One word, such as "key" or "lock", is common. */
  public static Evidence of(List<String> found, long all) {
    long common =
        found.stream().filter(it -> it.chars().skip(1).allMatch(Character::isLowerCase)).count();
    return new Evidence(found.size(), common, all);
  }

  /** Whether the rest is more likely reached in a way that we cannot see, than unused. */
  public boolean isTooThin() {
    return all >= SMALLEST_GROUP && (found - common) * ONE_IN + common * ONE_IN_IF_COMMON < all;
  }

  /** As a clause. */
  public String inWords() {
    return (found == 0 ? "the code names none" : "the code names only " + found) + " of its " + all;
  }
}
