package dev.l10ngen.runtime.cldr;

/** One test in a plural rule, such as {@code i%100!=12-14,20}. UTS 35 defines the operands. */
final class PluralRelation {
  private final char operand;
  private final int modulus;
  private final boolean negated;
  // The first and last value of each range.
  private final int[] rangeBounds;

  PluralRelation(String text) {
    int equals = text.indexOf('=');
    operand = text.charAt(0);
    negated = text.charAt(equals - 1) == '!';
    modulus =
        text.charAt(1) == '%' ? Integer.parseInt(text.substring(2, equals - (negated ? 1 : 0))) : 0;
    String[] ranges = text.substring(equals + 1).split(",", -1);
    rangeBounds = new int[2 * ranges.length];
    for (int i = 0; i < ranges.length; i++) {
      String[] ends = ranges[i].split("-", -1);
      rangeBounds[2 * i] = Integer.parseInt(ends[0]);
      rangeBounds[2 * i + 1] = Integer.parseInt(ends[ends.length - 1]);
    }
  }

  boolean matches(long whole, int fractionDigits, long fraction) {
    if (operand == 'n' && fraction != 0) {
      // Ranges hold whole numbers only.
      return negated;
    }
    long value = operandValue(whole, fractionDigits, fraction);
    long tested = modulus == 0 ? value : value % modulus;
    for (int i = 0; i < rangeBounds.length; i += 2) {
      if (tested >= rangeBounds[i] && tested <= rangeBounds[i + 1]) {
        return !negated;
      }
    }
    return negated;
  }

  private long operandValue(long whole, int fractionDigits, long fraction) {
    switch (operand) {
      case 'n':
      case 'i':
        return whole;
      case 'v':
        return fractionDigits;
      case 'f':
        return fraction;
      case 't':
        return withoutTrailingZeros(fraction);
      case 'e':
        // The exponent of a compact number such as "1.2M", which no placeholder writes.
        return 0;
      default:
        throw new IllegalStateException("Unknown plural operand " + operand);
    }
  }

  private static long withoutTrailingZeros(long digits) {
    long rest = digits;
    while (rest != 0 && rest % 10 == 0) {
      rest /= 10;
    }
    return rest;
  }
}
