package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** Writes the whole numbers below a million, where a formatter of the JDK writes them plainly. */
final class FastIntegerFormatter {
  private final int limit;
  private final String groupSeparator;

  /** Learns from what the formatter makes of 0, 1234 and 123456. */
  FastIntegerFormatter(String zero, String thousands, String more) {
    groupSeparator = thousands.length() == 5 ? thousands.substring(1, 2) : "";
    boolean plain =
        zero.equals("0")
            && thousands.equals("1" + groupSeparator + "234")
            && more.equals("123" + groupSeparator + "456");
    limit = plain ? 1_000_000 : 0;
  }

  /** Null for a value that the formatter must write itself. */
  @Nullable String tryFormat(@Nullable Object value) {
    long number =
        value instanceof Integer ? (Integer) value : value instanceof Long ? (Long) value : -1;
    if (number < 0 || number >= limit) {
      return null;
    }
    if (number < 1000) {
      return DigitFormatter.cachedDigitGroup((int) number);
    }
    String first = DigitFormatter.cachedDigitGroup((int) number / 1000);
    String last = DigitFormatter.cachedDigitGroup(1000 + (int) number % 1000);
    return first + groupSeparator + last;
  }
}
