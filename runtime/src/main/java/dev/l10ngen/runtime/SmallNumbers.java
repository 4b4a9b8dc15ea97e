package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** Writes the whole numbers below a million, where a formatter of the JDK writes them plainly. */
final class SmallNumbers {
  private final int limit;
  private final String separator;

  /** Learns from what the formatter makes of 0, 1234 and 123456. */
  SmallNumbers(String zero, String thousands, String more) {
    separator = thousands.length() == 5 ? thousands.substring(1, 2) : "";
    boolean plain =
        zero.equals("0")
            && thousands.equals("1" + separator + "234")
            && more.equals("123" + separator + "456");
    limit = plain ? 1_000_000 : 0;
  }

  /** Null for a value that the formatter must write itself. */
  @Nullable String write(@Nullable Object value) {
    long number =
        value instanceof Integer ? (Integer) value : value instanceof Long ? (Long) value : -1;
    if (number < 0 || number >= limit) {
      return null;
    }
    if (number < 1000) {
      return Numerals.group((int) number);
    }
    String first = Numerals.group((int) number / 1000);
    String last = Numerals.group(1000 + (int) number % 1000);
    return first + separator + last;
  }
}
