package dev.l10ngen.runtime;

import java.util.Locale;

/**
 * Formats the printf conversions {@code %d %u %o %x %X %p} as Apple's Foundation does. An {@code
 * Integer} is treated as 32 bits, and a {@code Long} as 64.
 */
final class PrintfIntegerFormatter {
  private PrintfIntegerFormatter() {}

  static String formatSigned(long value, PrintfStyle style, DigitFormatter digitFormatter) {
    return formatDecimal(value < 0, DigitFormatter.absoluteDigits(value), style, digitFormatter);
  }

  static String formatUnsigned(Number value, PrintfStyle style, DigitFormatter digitFormatter) {
    return formatDecimal(false, unsignedDigits(value), style, digitFormatter);
  }

  static DecimalDigits unsignedDigits(Number value) {
    return new DecimalDigits(Long.toUnsignedString(toUnsignedBits(value)), 0);
  }

  // Foundation counts only digits when it pads with zeros, and groups them: %05d gives "00,042".
  private static String formatDecimal(
      boolean negative, DecimalDigits digits, PrintfStyle style, DigitFormatter digitFormatter) {
    String positiveSign = style.hasFlag(PrintfStyle.PLUS) ? digitFormatter.symbols.plusSign : "";
    int minimumDigits = style.precisionOr(style.isZeroPadded() ? style.width : 1);
    return style.pad(
        digitFormatter.format(
            negative ? digitFormatter.symbols.minusSign : positiveSign,
            digits,
            minimumDigits,
            true));
  }

  /** Formats an octal or hexadecimal number as C does, regardless of the locale. */
  static String formatOctalOrHex(char conversion, Number value, PrintfStyle style) {
    long bits = toUnsignedBits(value);
    String digits = conversion == 'o' ? Long.toOctalString(bits) : Long.toHexString(bits);
    if (bits == 0 && style.precision == 0) {
      digits = "";
    }
    digits = PrintfStyle.repeat("0", style.precision - digits.length()) + digits;
    String prefix = radixPrefix(conversion, bits, digits, style);
    if (style.isZeroPadded() && style.precision == PrintfStyle.UNSPECIFIED) {
      digits = PrintfStyle.repeat("0", style.remainingWidth(prefix + digits)) + digits;
    }
    String text = style.pad(prefix + digits);
    return conversion == 'X' ? text.toUpperCase(Locale.ROOT) : text;
  }

  private static String radixPrefix(char conversion, long bits, String digits, PrintfStyle style) {
    if (conversion == 'o') {
      return style.hasFlag(PrintfStyle.ALTERNATE) && !digits.startsWith("0") ? "0" : "";
    }
    return conversion == 'p' || (style.hasFlag(PrintfStyle.ALTERNATE) && bits != 0) ? "0x" : "";
  }

  private static long toUnsignedBits(Number value) {
    return value instanceof Integer ? value.longValue() & 0xFFFF_FFFFL : value.longValue();
  }
}
