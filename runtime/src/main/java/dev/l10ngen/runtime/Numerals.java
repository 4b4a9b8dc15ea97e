package dev.l10ngen.runtime;

import dev.l10ngen.runtime.cldr.NumberSymbols;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes digits as one locale does. */
final class Numerals {
  // "0" to "999", then "000" to "999", made when first needed. A race only makes one twice.
  private static final @Nullable String[] GROUPS = new String[2000];

  final NumberSymbols symbols;
  private final boolean ascii;
  private final int digitWidth;
  private final String separator;
  // The numbers below this are one or two of the ready groups.
  private final int readyLimit;

  private final int minimumGrouping;

  Numerals(Locale locale) {
    this(locale, false);
  }

  /** ICU's message patterns group four digits even where the language would not. */
  Numerals(Locale locale, boolean alwaysGrouped) {
    symbols = NumberSymbols.of(locale);
    minimumGrouping = alwaysGrouped ? 1 : symbols.minimumGrouping;
    ascii = symbols.digits.charAt(0) == '0';
    digitWidth = symbols.digits.length() / 10;
    separator = String.valueOf(symbols.groupSeparator);
    int twoGroups = symbols.otherGroups == 3 ? 1_000_000 : 100_000;
    readyLimit = ascii && symbols.lastGroup == 3 ? twoGroups : 0;
  }

  /** What {@code %d} shows. */
  String whole(long value) {
    if (value < 0 || value >= readyLimit) {
      return write(value < 0 ? symbols.minus : "", magnitude(value), 1, true);
    }
    return value < 1000 ? group((int) value) : twoGroups((int) value);
  }

  private String twoGroups(int value) {
    int length = value < 10_000 ? 4 : value < 100_000 ? 5 : 6;
    String first = group(value / 1000);
    String between = isUngrouped(length) ? "" : separator;
    String last = group(1000 + value % 1000);
    return first + between + last;
  }

  static String group(int index) {
    String group = GROUPS[index];
    if (group == null) {
      group = Integer.toString(index).substring(index < 1000 ? 0 : 1);
      GROUPS[index] = group;
    }
    return group;
  }

  static Decimal magnitude(long value) {
    // The least long is its own negation, which is right when read as unsigned.
    return new Decimal(Long.toUnsignedString(value < 0 ? -value : value), 0);
  }

  /** A number with at least {@code minimumDigits} before the point. */
  String write(String sign, Decimal number, int minimumDigits, boolean grouped) {
    String digits = number.digits;
    int point = digits.length() - number.scale;
    int wholeDigits = Math.max(point, minimumDigits);
    char[] out =
        new char[sign.length() + (wholeDigits + number.scale) * digitWidth + wholeDigits / 2 + 1];
    int start = out.length;
    for (int i = digits.length() - 1; i >= point; i--) {
      start = prepend(out, start, i < 0 ? '0' : digits.charAt(i));
    }
    if (number.scale > 0) {
      out[--start] = symbols.decimalSeparator;
    }
    int nextSeparator = grouped && !isUngrouped(wholeDigits) ? symbols.lastGroup : -1;
    for (int written = 0; written < wholeDigits; written++) {
      if (written == nextSeparator) {
        out[--start] = symbols.groupSeparator;
        nextSeparator += symbols.otherGroups;
      }
      start = prepend(out, start, written < point ? digits.charAt(point - 1 - written) : '0');
    }
    for (int i = sign.length() - 1; i >= 0; i--) {
      out[--start] = sign.charAt(i);
    }
    return new String(out, start, out.length - start);
  }

  String zero() {
    return symbols.digits.substring(0, digitWidth);
  }

  private boolean isUngrouped(int wholeDigits) {
    return symbols.lastGroup == 0 || wholeDigits < symbols.lastGroup + minimumGrouping;
  }

  private int prepend(char[] out, int start, char digit) {
    if (ascii) {
      out[start - 1] = digit;
      return start - 1;
    }
    int from = (digit - '0') * digitWidth;
    symbols.digits.getChars(from, from + digitWidth, out, start - digitWidth);
    return start - digitWidth;
  }
}
