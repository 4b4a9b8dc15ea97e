package dev.l10ngen.runtime;

/** The flags, width and precision of a printf placeholder, with any {@code *} already resolved. */
final class PrintfStyle {
  static final int LEFT_ALIGN = 1;
  static final int PLUS = 2;
  static final int ALTERNATE = 4;
  static final int ZERO_PAD = 8;

  /** The value of a width or precision that the placeholder does not specify. */
  static final int UNSPECIFIED = -1;

  private final int flags;
  final int width;
  final int precision;

  PrintfStyle(int flags, int width, int precision) {
    this.flags = flags;
    this.width = width;
    this.precision = precision;
  }

  PrintfStyle withWidthAndPrecision(int newWidth, int newPrecision) {
    return new PrintfStyle(flags, newWidth, newPrecision);
  }

  boolean hasFlag(int flag) {
    return (flags & flag) != 0;
  }

  boolean isPlain() {
    return flags == 0 && width == UNSPECIFIED && precision == UNSPECIFIED;
  }

  boolean isZeroPadded() {
    return hasFlag(ZERO_PAD) && !hasFlag(LEFT_ALIGN);
  }

  int precisionOr(int fallback) {
    return precision == UNSPECIFIED ? fallback : precision;
  }

  /** Pads {@code text} with spaces to the width. */
  String pad(String text) {
    if (width == UNSPECIFIED) {
      return text;
    }
    String spaces = repeat(" ", remainingWidth(text));
    return hasFlag(LEFT_ALIGN) ? text + spaces : spaces + text;
  }

  /** Returns the width minus the length of {@code text} in code points. */
  int remainingWidth(String text) {
    return width - text.codePointCount(0, text.length());
  }

  // Android has String.repeat only from API level 33.
  static String repeat(String text, int count) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < count; i++) {
      out.append(text);
    }
    return out.toString();
  }
}
