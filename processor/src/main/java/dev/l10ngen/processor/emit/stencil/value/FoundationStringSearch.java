package dev.l10ngen.processor.emit.stencil.value;

import java.util.ArrayList;
import java.util.List;

/** Searches as Foundation does, which never parts a character from the accent that follows it. */
public final class FoundationStringSearch {
  private FoundationStringSearch() {}

  /** Where the piece next stands, or -1. An empty one stands nowhere. */
  public static int indexOf(String piece, String text, int from) {
    int found = piece.isEmpty() ? -1 : text.indexOf(piece, from);
    while (found >= 0 && isCombiningMarkAt(text, found + piece.length())) {
      found = text.indexOf(piece, found + 1);
    }
    return found;
  }

  /** What stands between the separators, empty pieces included. */
  public static List<String> split(String text, String separator) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int end = indexOf(separator, text, 0); end >= 0; end = indexOf(separator, text, start)) {
      pieces.add(text.substring(start, end));
      start = end + separator.length();
    }
    pieces.add(text.substring(start));
    return pieces;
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
