package dev.l10ngen.processor.emit.stencil.value;

import java.util.ArrayList;
import java.util.List;

/** Searches as Foundation does, which never parts a character from the accent that follows it. */
public final class Searching {
  private Searching() {}

  /** Where the piece next stands, or -1. An empty one stands nowhere. */
  public static int find(String piece, String text, int from) {
    int found = piece.isEmpty() ? -1 : text.indexOf(piece, from);
    while (found >= 0 && isAccentAt(text, found + piece.length())) {
      found = text.indexOf(piece, found + 1);
    }
    return found;
  }

  /** What stands between the separators, empty pieces included. */
  public static List<String> split(String text, String separator) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int end = find(separator, text, 0); end >= 0; end = find(separator, text, start)) {
      pieces.add(text.substring(start, end));
      start = end + separator.length();
    }
    pieces.add(text.substring(start));
    return pieces;
  }

  private static boolean isAccentAt(String text, int index) {
    if (index == text.length() || text.charAt(index) <= '~') {
      return false;
    }
    int type = Character.getType(text.codePointAt(index));
    return type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }
}
