package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** Formats one argument for a printf placeholder, such as {@code %@} or {@code %5.2f}. */
final class PrintfSlot implements TemplateSlot {
  /** The largest width or precision allowed, which also limits one passed through {@code *}. */
  static final int MAX_WIDTH_OR_PRECISION = 1000;

  static final String NULL_TEXT = "(null)";

  final char conversion;
  final int argumentIndex;
  private final PrintfStyle style;
  // These are the indexes of the arguments for each "*", or PrintfStyle.UNSPECIFIED.
  private final int widthArgumentIndex;
  private final int precisionArgumentIndex;
  private final boolean isPlainInteger;

  /** Creates a slot. All argument indexes are counted from 0. */
  PrintfSlot(
      char conversion,
      int argumentIndex,
      PrintfStyle style,
      int widthArgumentIndex,
      int precisionArgumentIndex) {
    this.conversion = conversion;
    this.argumentIndex = argumentIndex;
    this.style = style;
    this.widthArgumentIndex = widthArgumentIndex;
    this.precisionArgumentIndex = precisionArgumentIndex;
    isPlainInteger = conversion == 'd' && style.isPlain() && !hasDynamicWidthOrPrecision();
  }

  @Override
  public int argumentIndex() {
    return argumentIndex;
  }

  @Override
  public String format(@Nullable Object[] arguments, DigitFormatter digitFormatter) {
    Object value = arguments[argumentIndex];
    if (value == null) {
      return NULL_TEXT;
    }
    if (conversion == '@') {
      // Foundation ignores a width or precision here.
      return value instanceof String ? (String) value : toText(value, digitFormatter);
    }
    if (isPlainInteger) {
      return digitFormatter.formatInteger(((Number) value).longValue());
    }
    return formatWithStyle(value, resolveStyle(arguments), digitFormatter);
  }

  private String formatWithStyle(
      Object value, PrintfStyle resolvedStyle, DigitFormatter digitFormatter) {
    switch (conversion) {
      case 'd':
        return PrintfIntegerFormatter.formatSigned(
            ((Number) value).longValue(), resolvedStyle, digitFormatter);
      case 'u':
        return PrintfIntegerFormatter.formatUnsigned((Number) value, resolvedStyle, digitFormatter);
      case 'o':
      case 'x':
      case 'X':
      case 'p':
        return PrintfIntegerFormatter.formatOctalOrHex(conversion, (Number) value, resolvedStyle);
      case 'f':
      case 'e':
      case 'g':
        return PrintfFloatFormatter.format(
            conversion, ((Number) value).doubleValue(), resolvedStyle, digitFormatter);
      case 's':
        return resolvedStyle.pad(truncate(toText(value, digitFormatter), resolvedStyle.precision));
      default:
        return resolvedStyle.pad(toText(value, digitFormatter));
    }
  }

  /** Returns the style, with each {@code *} replaced by the value of its argument. */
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
    long requested =
        value instanceof Number ? ((Number) value).longValue() : PrintfStyle.UNSPECIFIED;
    return (int) Math.max(PrintfStyle.UNSPECIFIED, Math.min(requested, MAX_WIDTH_OR_PRECISION));
  }

  private static String toText(Object value, DigitFormatter digitFormatter) {
    String text =
        ArgumentTexts.isLocalized(value)
            ? ArgumentTexts.toText(value, new FormatterCache(digitFormatter.locale))
            : value.toString();
    return text == null ? NULL_TEXT : text;
  }

  private static String truncate(String text, int maxLength) {
    return maxLength == PrintfStyle.UNSPECIFIED
            || text.codePointCount(0, text.length()) <= maxLength
        ? text
        : text.substring(0, text.offsetByCodePoints(0, maxLength));
  }
}
