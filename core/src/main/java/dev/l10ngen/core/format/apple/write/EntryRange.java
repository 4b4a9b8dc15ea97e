package dev.l10ngen.core.format.apple.write;

import java.util.List;
import java.util.Set;

/** One entry of a file, from the comments above it to the last comment on its line. */
record EntryRange(String key, int start, int end) {
  /**
   * The text without the extents of these keys. One that has its lines to itself takes them along.
   */
  static String removeEntries(String text, List<EntryRange> extents, Set<String> keys) {
    StringBuilder kept = new StringBuilder(text.length());
    int copied = 0;
    for (EntryRange extent : extents) {
      if (keys.contains(extent.key())) {
        kept.append(text, copied, extent.start());
        copied = extent.end();
        int margin = kept.length();
        while (margin > 0 && isSpaceOrTab(kept.charAt(margin - 1))) {
          margin--;
        }
        int rest = copied;
        while (rest < text.length() && isSpaceOrTab(text.charAt(rest))) {
          rest++;
        }
        if ((margin == 0 || isLineBreak(kept.charAt(margin - 1)))
            && (rest == text.length() || isLineBreak(text.charAt(rest)))) {
          kept.setLength(margin);
          copied = Math.min(text.length(), rest + (text.startsWith("\r\n", rest) ? 2 : 1));
        }
      }
    }
    return kept.append(text, copied, text.length()).toString();
  }

  private static boolean isSpaceOrTab(char c) {
    return c == ' ' || c == '\t';
  }

  private static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }
}
