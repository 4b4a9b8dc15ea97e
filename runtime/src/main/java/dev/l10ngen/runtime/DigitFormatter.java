package dev.l10ngen.runtime;

import dev.l10ngen.runtime.cldr.NumberSymbols;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes digits as one locale does. */
final class DigitFormatter {
  // "0" to "999", then "000" to "999", made when first needed. A race only makes one twice.
  private static final @Nullable String[] DIGIT_GROUP_CACHE = new String[2000];

  final NumberSymbols symbols;
  private final boolean hasAsciiDigits;
  private final int charsPerDigit;
  private final String groupSeparator;
  // The numbers below this are one or two of the ready groups.
  private final int fastPathLimit;

  private final int minimumGrouping;

  DigitFormatter(Locale locale) {
    this(locale, false);
  }

  /** ICU's message patterns group four digits even where the language would not. */
  DigitFormatter(Locale locale, boolean alwaysGrouped) {
    symbols = NumberSymbols.of(locale);
    minimumGrouping = alwaysGrouped ? 1 : symbols.minimumGroupingDigits;
    hasAsciiDigits = symbols.digits.charAt(0) == '0';
    charsPerDigit = symbols.digits.length() / 10;
    groupSeparator = String.valueOf(symbols.groupSeparator);
    int twoGroups = symbols.secondaryGroupSize == 3 ? 1_000_000 : 100_000;
    fastPathLimit = hasAsciiDigits && symbols.primaryGroupSize == 3 ? twoGroups : 0;
  }

  /** What {@code %d} shows. */
  String formatInteger(long value) {
    if (value < 0 || value >= fastPathLimit) {
      return format(value < 0 ? symbols.minusSign : "", absoluteDigits(value), 1, true);
    }
    return value < 1000 ? cachedDigitGroup((int) value) : formatTwoGroups((int) value);
  }

  private String formatTwoGroups(int value) {
    int length = value < 10_000 ? 4 : value < 100_000 ? 5 : 6;
    String first = cachedDigitGroup(value / 1000);
    String between = isUngrouped(length) ? "" : groupSeparator;
    String last = cachedDigitGroup(1000 + value % 1000);
    return first + between + last;
  }

  static String cachedDigitGroup(int index) {
    String group = DIGIT_GROUP_CACHE[index];
    if (group == null) {
      group = Integer.toString(index).substring(index < 1000 ? 0 : 1);
      DIGIT_GROUP_CACHE[index] = group;
    }
    return group;
  }

  static DecimalDigits absoluteDigits(long value) {
    // The least long is its own negation, which is right when read as unsigned.
    return new DecimalDigits(Long.toUnsignedString(value < 0 ? -value : value), 0);
  }

  /** A number with at least {@code minimumDigits} before the point. */
  String format(String sign, DecimalDigits number, int minimumDigits, boolean grouped) {
    String digits = number.digits;
    int point = digits.length() - number.scale;
    int wholeDigits = Math.max(point, minimumDigits);
    char[] out =
        new char
            [sign.length() + (wholeDigits + number.scale) * charsPerDigit + wholeDigits / 2 + 1];
    int start = out.length;
    for (int i = digits.length() - 1; i >= point; i--) {
      start = prependDigit(out, start, i < 0 ? '0' : digits.charAt(i));
    }
    if (number.scale > 0) {
      out[--start] = symbols.decimalSeparator;
    }
    int nextSeparator = grouped && !isUngrouped(wholeDigits) ? symbols.primaryGroupSize : -1;
    for (int written = 0; written < wholeDigits; written++) {
      if (written == nextSeparator) {
        out[--start] = symbols.groupSeparator;
        nextSeparator += symbols.secondaryGroupSize;
      }
      start = prependDigit(out, start, written < point ? digits.charAt(point - 1 - written) : '0');
    }
    for (int i = sign.length() - 1; i >= 0; i--) {
      out[--start] = sign.charAt(i);
    }
    return new String(out, start, out.length - start);
  }

  String zeroDigit() {
    return symbols.digits.substring(0, charsPerDigit);
  }

  private boolean isUngrouped(int wholeDigits) {
    return symbols.primaryGroupSize == 0
        || wholeDigits < symbols.primaryGroupSize + minimumGrouping;
  }

  private int prependDigit(char[] out, int start, char digit) {
    if (hasAsciiDigits) {
      out[start - 1] = digit;
      return start - 1;
    }
    int from = (digit - '0') * charsPerDigit;
    symbols.digits.getChars(from, from + charsPerDigit, out, start - charsPerDigit);
    return start - charsPerDigit;
  }
}
