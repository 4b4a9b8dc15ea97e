package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A fast path for a JDK formatter, for non-negative integers below one million. It applies only if
 * that formatter writes ASCII digits, either ungrouped or in groups of three.
 */
final class FastIntegerFormatter {
  private final int limit;
  private final String groupSeparator;

  /** Infers the format from the JDK formatter's output for 0, 1234 and 123456. */
  FastIntegerFormatter(String zero, String fourDigits, String sixDigits) {
    groupSeparator = fourDigits.length() == 5 ? fourDigits.substring(1, 2) : "";
    boolean supported =
        zero.equals("0")
            && fourDigits.equals("1" + groupSeparator + "234")
            && sixDigits.equals("123" + groupSeparator + "456");
    limit = supported ? 1_000_000 : 0;
  }

  /** Returns the formatted value, or null if the caller must use the JDK formatter. */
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
