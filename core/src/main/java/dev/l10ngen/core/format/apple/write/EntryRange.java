package dev.l10ngen.core.format.apple.write;

import java.util.List;
import java.util.Set;

/**
 * The range of offsets that an entry occupies in a file, from the comments above it to the last
 * comment on its line.
 */
record EntryRange(String key, int start, int end) {
  /**
   * Returns {@code text} without the entries that have these keys. If an entry shares its lines
   * with nothing else, the lines are removed too.
   */
  static String removeEntries(String text, List<EntryRange> ranges, Set<String> keys) {
    StringBuilder kept = new StringBuilder(text.length());
    int copied = 0;
    for (EntryRange range : ranges) {
      if (keys.contains(range.key())) {
        kept.append(text, copied, range.start());
        copied = range.end();
        int indentStart = kept.length();
        while (indentStart > 0 && isSpaceOrTab(kept.charAt(indentStart - 1))) {
          indentStart--;
        }
        int nextNonBlank = copied;
        while (nextNonBlank < text.length() && isSpaceOrTab(text.charAt(nextNonBlank))) {
          nextNonBlank++;
        }
        if ((indentStart == 0 || isLineBreak(kept.charAt(indentStart - 1)))
            && (nextNonBlank == text.length() || isLineBreak(text.charAt(nextNonBlank)))) {
          kept.setLength(indentStart);
          copied =
              Math.min(
                  text.length(), nextNonBlank + (text.startsWith("\r\n", nextNonBlank) ? 2 : 1));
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
