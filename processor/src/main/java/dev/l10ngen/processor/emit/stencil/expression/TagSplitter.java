package dev.l10ngen.processor.emit.stencil.expression;

import java.util.ArrayList;
import java.util.List;

/** Cuts the inside of a tag into pieces, but never within quotes. Quotes have no escapes. */
public final class TagSplitter {
  private static final String JOINING_CHARACTERS = ",|:";

  private TagSplitter() {}

  /** A list or a chain of filters is one word, even with spaces, and each bracket is its own. */
  public static List<String> splitWords(String text) {
    List<String> words = new ArrayList<>();
    for (String piece : split(" ", text)) {
      int last = words.size() - 1;
      if (last < 0) {
        words.add(piece);
      } else if (isContinuation(words.get(last), piece) && !(last == 0 && piece.equals("for"))) {
        words.set(last, words.get(last) + piece);
      } else {
        addSplittingBrackets(piece, words);
      }
    }
    return words;
  }

  /** The pieces that are not empty, without spaces around them. */
  static List<String> split(String separator, String text) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int end = findSeparator(separator, text, start);
      String piece = trimSpaces(text.substring(start, end));
      if (!piece.isEmpty()) {
        pieces.add(piece);
      }
      start = end + separator.length();
    }
    return pieces;
  }

  /** Where the separator next stands outside quotes, or the end. */
  static int findSeparator(String separator, String text, int start) {
    int next = start;
    while (next < text.length() && !text.startsWith(separator, next)) {
      char c = text.charAt(next);
      int close = c == '"' || c == '\'' ? text.indexOf(c, next + 1) : next;
      next = close < 0 ? text.length() : close + 1;
    }
    return next;
  }

  /** Stencil takes a tab for a letter. */
  public static String trimSpaces(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == ' ') {
      start++;
    }
    while (end > start && text.charAt(end - 1) == ' ') {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isContinuation(String before, String piece) {
    return JOINING_CHARACTERS.indexOf(before.charAt(before.length() - 1)) >= 0
        || JOINING_CHARACTERS.contains(piece);
  }

  private static void addSplittingBrackets(String piece, List<String> words) {
    int start = 0;
    int end = piece.length();
    while (start < end && isBracket(piece.charAt(start))) {
      words.add(piece.substring(start, ++start));
    }
    while (end > start && isBracket(piece.charAt(end - 1))) {
      end--;
    }
    if (start < end) {
      words.add(piece.substring(start, end));
    }
    while (end < piece.length()) {
      words.add(piece.substring(end, ++end));
    }
  }

  private static boolean isBracket(char c) {
    return c == '(' || c == ')';
  }
}
