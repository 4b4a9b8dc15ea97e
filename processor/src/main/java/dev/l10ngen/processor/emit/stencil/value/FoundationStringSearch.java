package dev.l10ngen.processor.emit.stencil.value;

import java.util.ArrayList;
import java.util.List;

/**
 * Searches strings as Apple's Foundation does, where a match never separates a character from a
 * combining mark that follows it.
 */
public final class FoundationStringSearch {
  private FoundationStringSearch() {}

  /**
   * Returns the index of the next occurrence of {@code substring}, or -1. An empty substring is
   * never found.
   */
  public static int indexOf(String substring, String text, int from) {
    int found = substring.isEmpty() ? -1 : text.indexOf(substring, from);
    while (found >= 0 && isCombiningMarkAt(text, found + substring.length())) {
      found = text.indexOf(substring, found + 1);
    }
    return found;
  }

  /** Splits the text at each separator, and keeps empty parts. */
  public static List<String> split(String text, String separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int end = indexOf(separator, text, 0); end >= 0; end = indexOf(separator, text, start)) {
      parts.add(text.substring(start, end));
      start = end + separator.length();
    }
    parts.add(text.substring(start));
    return parts;
  }

  private static boolean isCombiningMarkAt(String text, int index) {
    if (index == text.length() || text.charAt(index) <= '~') {
      return false;
    }
    int type = Character.getType(text.codePointAt(index));
    return type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }
}
