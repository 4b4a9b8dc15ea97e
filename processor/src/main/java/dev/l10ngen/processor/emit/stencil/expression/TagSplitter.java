package dev.l10ngen.processor.emit.stencil.expression;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits the content of a Stencil tag into words or arguments, but never inside quotes. Quoted
 * strings have no escape sequences.
 */
public final class TagSplitter {
  private static final String JOINING_CHARACTERS = ",|:";

  private TagSplitter() {}

  /**
   * Splits the text at spaces. A list such as {@code a, b} or a filter chain stays one word even if
   * it contains spaces, and each parenthesis is a word of its own.
   */
  public static List<String> splitWords(String text) {
    List<String> words = new ArrayList<>();
    for (String part : split(" ", text)) {
      int last = words.size() - 1;
      if (last < 0) {
        words.add(part);
      } else if (isContinuation(words.get(last), part) && !(last == 0 && part.equals("for"))) {
        words.set(last, words.get(last) + part);
      } else {
        addSplittingParentheses(part, words);
      }
    }
    return words;
  }

  /** Splits the text at the separator, trims spaces from each part, and drops the empty parts. */
  static List<String> split(String separator, String text) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int end = findSeparator(separator, text, start);
      String part = trimSpaces(text.substring(start, end));
      if (!part.isEmpty()) {
        parts.add(part);
      }
      start = end + separator.length();
    }
    return parts;
  }

  /**
   * Returns the index of the next separator outside quotes, or the length of the text if there is
   * none.
   */
  static int findSeparator(String separator, String text, int start) {
    int next = start;
    while (next < text.length() && !text.startsWith(separator, next)) {
      char c = text.charAt(next);
      int close = c == '"' || c == '\'' ? text.indexOf(c, next + 1) : next;
      next = close < 0 ? text.length() : close + 1;
    }
    return next;
  }

  /**
   * Removes leading and trailing spaces. Tabs are kept, because Stencil treats them as ordinary
   * characters.
   */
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

  private static boolean isContinuation(String previousWord, String part) {
    return JOINING_CHARACTERS.indexOf(previousWord.charAt(previousWord.length() - 1)) >= 0
        || JOINING_CHARACTERS.contains(part);
  }

  private static void addSplittingParentheses(String part, List<String> words) {
    int start = 0;
    int end = part.length();
    while (start < end && isParenthesis(part.charAt(start))) {
      words.add(part.substring(start, ++start));
    }
    while (end > start && isParenthesis(part.charAt(end - 1))) {
      end--;
    }
    if (start < end) {
      words.add(part.substring(start, end));
    }
    while (end < part.length()) {
      words.add(part.substring(end, ++end));
    }
  }

  private static boolean isParenthesis(char c) {
    return c == '(' || c == ')';
  }
}
