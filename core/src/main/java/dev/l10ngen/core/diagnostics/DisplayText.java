package dev.l10ngen.core.diagnostics;

import java.util.Locale;

/** Shows users' text where an invisible character could move, hide or recolour what follows. */
public final class DisplayText {
  private DisplayText() {}

  /** The text on one line, with control and direction characters spelled out. */
  public static String escape(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      switch (c) {
        case '\n' -> shown.append("\\n");
        case '\r' -> shown.append("\\r");
        case '\t' -> shown.append("\\t");
        default -> {
          if (isInvisible(c)) {
            shown.append(String.format(Locale.ROOT, "<U+%04X>", c));
          } else {
            shown.appendCodePoint(c);
          }
        }
      }
    }
    return shown.toString();
  }

  /** Whether a code point steers a terminal, an editor or a compiler instead of being drawn. */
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

  /** At most {@code length} characters of the text, and an ellipsis if there were more. */
  public static String truncate(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length;
    return text.substring(0, end) + "...";
  }
}
