package dev.l10ngen.processor.kinds.strings.apple.write;

import java.util.List;
import java.util.Set;

/** One entry of a file, from the comments above it to the last comment on its line. */
record Extent(String key, int start, int end) {
  /**
   * The text without the extents of these keys. One that has its lines to itself takes them along.
   */
  static String without(String text, List<Extent> extents, Set<String> keys) {
    StringBuilder kept = new StringBuilder(text.length());
    int copied = 0;
    for (Extent extent : extents) {
      if (keys.contains(extent.key())) {
        kept.append(text, copied, extent.start());
        copied = extent.end();
        int margin = kept.length();
        while (margin > 0 && isSpace(kept.charAt(margin - 1))) {
          margin--;
        }
        int rest = copied;
        while (rest < text.length() && isSpace(text.charAt(rest))) {
          rest++;
        }
        if ((margin == 0 || isBreak(kept.charAt(margin - 1)))
            && (rest == text.length() || isBreak(text.charAt(rest)))) {
          kept.setLength(margin);
          copied = Math.min(text.length(), rest + (text.startsWith("\r\n", rest) ? 2 : 1));
        }
      }
    }
    return kept.append(text, copied, text.length()).toString();
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }

  private static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }
}
