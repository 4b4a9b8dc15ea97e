package dev.l10ngen.processor.usage;

/** How much of a group of resources code was seen to use. */
public record Evidence(long found, long all) {
  private static final int SMALLEST_GROUP = 5;
  private static final int ONE_IN = 5;

  /** Whether the rest is more likely reached in a way that we cannot see, than unused. */
  public boolean isTooThin() {
    return all >= SMALLEST_GROUP && found * ONE_IN < all;
  }

  /** As a clause. */
  public String inWords() {
    return (found == 0 ? "the code names none" : "the code names only " + found) + " of its " + all;
  }
}
