package dev.l10ngen.core.diagnostics;

import java.util.Locale;

/**
 * Prepares text from input files for display, so that an invisible character in it cannot move,
 * hide or recolour the output that follows.
 */
public final class DisplayText {
  private DisplayText() {}

  /**
   * Returns the text on one line, with control and bidirectional characters replaced by escapes
   * such as {@code \n} and {@code <U+202E>}.
   */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      switch (c) {
        case '\n' -> escaped.append("\\n");
        case '\r' -> escaped.append("\\r");
        case '\t' -> escaped.append("\\t");
        default -> {
          if (isInvisible(c)) {
            escaped.append(String.format(Locale.ROOT, "<U+%04X>", c));
          } else {
            escaped.appendCodePoint(c);
          }
        }
      }
    }
    return escaped.toString();
  }

  /**
   * Returns whether a code point controls a terminal, an editor or a compiler instead of being
   * displayed.
   */
  public static boolean isInvisible(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)
        || c == 0x061C
        || c == 0x200E
        || c == 0x200F
        || c == 0xFEFF
        || c == 0xFFFE
        || c == 0xFFFF;
  }

  /** Returns at most {@code length} characters of the text, followed by "..." if it is longer. */
  public static String truncate(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length;
    return text.substring(0, end) + "...";
  }
}
