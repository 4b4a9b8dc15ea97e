package dev.l10ngen.runtime.cldr;

/**
 * One comparison in a CLDR plural rule, such as {@code i%100!=12-14,20}. UTS #35 defines the
 * operands.
 */
final class PluralRelation {
  private final char operand;
  private final int modulus;
  private final boolean negated;
  // The array contains the first and last value of each range: "12-14,20" is {12, 14, 20, 20}.
  private final int[] rangeBounds;

  PluralRelation(String text) {
    int equalsIndex = text.indexOf('=');
    operand = text.charAt(0);
    negated = text.charAt(equalsIndex - 1) == '!';
    modulus =
        text.charAt(1) == '%'
            ? Integer.parseInt(text.substring(2, equalsIndex - (negated ? 1 : 0)))
            : 0;
    String[] ranges = text.substring(equalsIndex + 1).split(",", -1);
    rangeBounds = new int[2 * ranges.length];
    for (int i = 0; i < ranges.length; i++) {
      String[] bounds = ranges[i].split("-", -1);
      rangeBounds[2 * i] = Integer.parseInt(bounds[0]);
      rangeBounds[2 * i + 1] = Integer.parseInt(bounds[bounds.length - 1]);
    }
  }

  boolean matches(long integerPart, int fractionDigits, long fraction) {
    if (operand == 'n' && fraction != 0) {
      // Ranges contain only integers.
      return negated;
    }
    long value = operandValue(integerPart, fractionDigits, fraction);
    long tested = modulus == 0 ? value : value % modulus;
    for (int i = 0; i < rangeBounds.length; i += 2) {
      if (tested >= rangeBounds[i] && tested <= rangeBounds[i + 1]) {
        return !negated;
      }
    }
    return negated;
  }

  private long operandValue(long integerPart, int fractionDigits, long fraction) {
    switch (operand) {
      case 'n':
      case 'i':
        return integerPart;
      case 'v':
        return fractionDigits;
      case 'f':
        return fraction;
      case 't':
        return withoutTrailingZeros(fraction);
      case 'e':
        // This is the exponent of a compact number such as "1.2M", which no placeholder produces.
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
