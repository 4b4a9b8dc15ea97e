package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** Shows one argument. */
final class PrintfSlot implements TemplateSlot {
  /** The most that an argument can ask for through {@code *}. */
  static final int MAX_WIDTH_OR_PRECISION = 1000;

  static final String NULL_TEXT = "(null)";

  final char conversion;
  final int argumentIndex;
  private final PrintfStyle style;
  // The arguments that give the width and precision, or Style.ABSENT.
  private final int widthArgumentIndex;
  private final int precisionArgumentIndex;
  private final boolean isPlainInteger;

  /** Arguments are counted from 0. */
  PrintfSlot(
      char conversion, int argument, PrintfStyle style, int widthArgument, int precisionArgument) {
    this.conversion = conversion;
    this.argumentIndex = argument;
    this.style = style;
    this.widthArgumentIndex = widthArgument;
    this.precisionArgumentIndex = precisionArgument;
    isPlainInteger = conversion == 'd' && style.isPlain() && !hasDynamicWidthOrPrecision();
  }

  @Override
  public int argumentIndex() {
    return argumentIndex;
  }

  @Override
  public String format(@Nullable Object[] arguments, DigitFormatter numerals) {
    Object value = arguments[argumentIndex];
    if (value == null) {
      return NULL_TEXT;
    }
    if (conversion == '@') {
      // Foundation ignores a width or precision here.
      return value instanceof String ? (String) value : toText(value);
    }
    if (isPlainInteger) {
      return numerals.formatInteger(((Number) value).longValue());
    }
    return formatWithStyle(value, resolveStyle(arguments), numerals);
  }

  private String formatWithStyle(Object value, PrintfStyle filled, DigitFormatter numerals) {
    switch (conversion) {
      case 'd':
        return PrintfIntegerFormatter.formatSigned(((Number) value).longValue(), filled, numerals);
      case 'u':
        return PrintfIntegerFormatter.formatUnsigned((Number) value, filled, numerals);
      case 'o':
      case 'x':
      case 'X':
      case 'p':
        return PrintfIntegerFormatter.formatOctalOrHex(conversion, (Number) value, filled);
      case 'f':
      case 'e':
      case 'g':
        return PrintfFloatFormatter.format(
            conversion, ((Number) value).doubleValue(), filled, numerals);
      case 's':
        return filled.pad(truncate(toText(value), filled.precision));
      default:
        return filled.pad(toText(value));
    }
  }

  /** The style, with what the arguments say in place of each {@code *}. */
  PrintfStyle resolveStyle(@Nullable Object[] arguments) {
    if (!hasDynamicWidthOrPrecision()) {
      return style;
    }
    return style.withWidthAndPrecision(
        widthArgumentIndex == PrintfStyle.UNSPECIFIED
            ? style.width
            : toWidthOrPrecision(arguments[widthArgumentIndex]),
        precisionArgumentIndex == PrintfStyle.UNSPECIFIED
            ? style.precision
            : toWidthOrPrecision(arguments[precisionArgumentIndex]));
  }

  private boolean hasDynamicWidthOrPrecision() {
    return widthArgumentIndex != PrintfStyle.UNSPECIFIED
        || precisionArgumentIndex != PrintfStyle.UNSPECIFIED;
  }

  private static int toWidthOrPrecision(@Nullable Object value) {
    long asked = value instanceof Number ? ((Number) value).longValue() : PrintfStyle.UNSPECIFIED;
    return (int) Math.max(PrintfStyle.UNSPECIFIED, Math.min(asked, MAX_WIDTH_OR_PRECISION));
  }

  private static String toText(Object value) {
    String text = value.toString();
    return text == null ? NULL_TEXT : text;
  }

  private static String truncate(String text, int length) {
    return length == PrintfStyle.UNSPECIFIED || text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length));
  }
}
