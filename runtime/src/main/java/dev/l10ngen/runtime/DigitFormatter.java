package dev.l10ngen.runtime;

import dev.l10ngen.runtime.cldr.NumberSymbols;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Formats decimal numbers with the digits, separators and grouping of one locale. */
final class DigitFormatter {
  // The cache contains "0" to "999", then "000" to "999". Each entry is created on first use, and a
  // race only creates it twice.
  private static final @Nullable String[] DIGIT_GROUP_CACHE = new String[2000];

  final Locale locale;
  final NumberSymbols symbols;
  private final boolean hasAsciiDigits;
  private final int charsPerDigit;
  private final String groupSeparator;
  // A number below this limit is built from one or two cached digit groups.
  private final int fastPathLimit;

  private final int minimumGrouping;

  DigitFormatter(Locale locale) {
    this(locale, false);
  }

  /**
   * Creates a formatter for {@code locale}.
   *
   * @param alwaysGrouped true to group four-digit numbers even if the language does not, as ICU's
   *     message patterns do
   */
  DigitFormatter(Locale locale, boolean alwaysGrouped) {
    this.locale = locale;
    symbols = NumberSymbols.of(locale);
    minimumGrouping = alwaysGrouped ? 1 : symbols.minimumGroupingDigits;
    hasAsciiDigits = symbols.digits.charAt(0) == '0';
    charsPerDigit = symbols.digits.length() / 10;
    groupSeparator = String.valueOf(symbols.groupSeparator);
    int twoGroupLimit = symbols.secondaryGroupSize == 3 ? 1_000_000 : 100_000;
    fastPathLimit = hasAsciiDigits && symbols.primaryGroupSize == 3 ? twoGroupLimit : 0;
  }

  /** Formats an integer as {@code %d} does. */
  String formatInteger(long value) {
    if (value < 0 || value >= fastPathLimit) {
      return format(value < 0 ? symbols.minusSign : "", absoluteDigits(value), 1, true);
    }
    return value < 1000 ? cachedDigitGroup((int) value) : formatTwoGroups((int) value);
  }

  private String formatTwoGroups(int value) {
    int length = value < 10_000 ? 4 : value < 100_000 ? 5 : 6;
    String first = cachedDigitGroup(value / 1000);
    String separator = isUngrouped(length) ? "" : groupSeparator;
    String last = cachedDigitGroup(1000 + value % 1000);
    return first + separator + last;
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
    // Long.MIN_VALUE is its own negation, which is the correct magnitude when read as unsigned.
    return new DecimalDigits(Long.toUnsignedString(value < 0 ? -value : value), 0);
  }

  /** Formats a number with at least {@code minimumDigits} digits before the decimal separator. */
  String format(String sign, DecimalDigits number, int minimumDigits, boolean grouped) {
    String digits = number.digits;
    int pointIndex = digits.length() - number.scale;
    int integerDigits = Math.max(pointIndex, minimumDigits);
    char[] out =
        new char
            [sign.length()
                + (integerDigits + number.scale) * charsPerDigit
                + integerDigits / 2
                + 1];
    int start = out.length;
    for (int i = digits.length() - 1; i >= pointIndex; i--) {
      start = prependDigit(out, start, i < 0 ? '0' : digits.charAt(i));
    }
    if (number.scale > 0) {
      out[--start] = symbols.decimalSeparator;
    }
    int nextSeparator = grouped && !isUngrouped(integerDigits) ? symbols.primaryGroupSize : -1;
    for (int written = 0; written < integerDigits; written++) {
      if (written == nextSeparator) {
        out[--start] = symbols.groupSeparator;
        nextSeparator += symbols.secondaryGroupSize;
      }
      start =
          prependDigit(
              out, start, written < pointIndex ? digits.charAt(pointIndex - 1 - written) : '0');
    }
    for (int i = sign.length() - 1; i >= 0; i--) {
      out[--start] = sign.charAt(i);
    }
    return new String(out, start, out.length - start);
  }

  String zeroDigit() {
    return symbols.digits.substring(0, charsPerDigit);
  }

  private boolean isUngrouped(int integerDigits) {
    return symbols.primaryGroupSize == 0
        || integerDigits < symbols.primaryGroupSize + minimumGrouping;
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
