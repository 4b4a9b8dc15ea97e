package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** Shows one argument. */
final class Placeholder implements Slot {
  /** The most that an argument can ask for through {@code *}. */
  static final int MAX_AMOUNT = 1000;

  static final String NULL = "(null)";

  final char conversion;
  final int argument;
  private final Style style;
  // The arguments that give the width and precision, or Style.ABSENT.
  private final int widthArgument;
  private final int precisionArgument;
  private final boolean plainNumber;

  /** Arguments are counted from 0. */
  Placeholder(
      char conversion, int argument, Style style, int widthArgument, int precisionArgument) {
    this.conversion = conversion;
    this.argument = argument;
    this.style = style;
    this.widthArgument = widthArgument;
    this.precisionArgument = precisionArgument;
    plainNumber = conversion == 'd' && style.isPlain() && !hasStar();
  }

  @Override
  public int argument() {
    return argument;
  }

  @Override
  public String show(@Nullable Object[] arguments, Numerals numerals) {
    Object value = arguments[argument];
    if (value == null) {
      return NULL;
    }
    if (conversion == '@') {
      // Foundation ignores a width or precision here.
      return value instanceof String ? (String) value : text(value);
    }
    if (plainNumber) {
      return numerals.whole(((Number) value).longValue());
    }
    return styled(value, style(arguments), numerals);
  }

  private String styled(Object value, Style filled, Numerals numerals) {
    switch (conversion) {
      case 'd':
        return WholeNumbers.signed(((Number) value).longValue(), filled, numerals);
      case 'u':
        return WholeNumbers.unsigned((Number) value, filled, numerals);
      case 'o':
      case 'x':
      case 'X':
      case 'p':
        return WholeNumbers.inRadix(conversion, (Number) value, filled);
      case 'f':
      case 'e':
      case 'g':
        return Fractions.show(conversion, ((Number) value).doubleValue(), filled, numerals);
      case 's':
        return filled.pad(cut(text(value), filled.precision));
      default:
        return filled.pad(text(value));
    }
  }

  /** The style, with what the arguments say in place of each {@code *}. */
  Style style(@Nullable Object[] arguments) {
    if (!hasStar()) {
      return style;
    }
    return style.with(
        widthArgument == Style.ABSENT ? style.width : amount(arguments[widthArgument]),
        precisionArgument == Style.ABSENT ? style.precision : amount(arguments[precisionArgument]));
  }

  private boolean hasStar() {
    return widthArgument != Style.ABSENT || precisionArgument != Style.ABSENT;
  }

  private static int amount(@Nullable Object value) {
    long asked = value instanceof Number ? ((Number) value).longValue() : Style.ABSENT;
    return (int) Math.max(Style.ABSENT, Math.min(asked, MAX_AMOUNT));
  }

  private static String text(Object value) {
    String text = value.toString();
    return text == null ? NULL : text;
  }

  private static String cut(String text, int length) {
    return length == Style.ABSENT || text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length));
  }
}
