package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.Searching;
import java.util.Locale;
import java.util.regex.Pattern;

/** Changes of letter case, with the very edges that SwiftGen's filters have. */
final class LetterCase {
  private static final String INSIDE_WORDS = "'’";

  private LetterCase() {}

  static String upperFirst(String text) {
    int end = firstLength(text);
    return text.substring(0, end).toUpperCase(Locale.ROOT).concat(text.substring(end));
  }

  static String lowerFirst(String text) {
    return lowerUpTo(firstLength(text), text);
  }

  /** "URLChooser" gives "urlChooser". */
  static String lowerFirstWord(String text) {
    int end = 0;
    while (end < text.length() && Character.isUpperCase(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    boolean nextWordStarted =
        end > firstLength(text)
            && end < text.length()
            && Character.isLowerCase(text.codePointAt(end));
    return lowerUpTo(nextWordStarted ? text.offsetByCodePoints(end, -1) : end, text);
  }

  /** As Foundation: a word starts anew after a digit or a symbol, but not after an apostrophe. */
  static String capitalized(String text) {
    StringBuilder result = new StringBuilder();
    boolean inWord = false;
    for (int c : text.codePoints().toArray()) {
      result.appendCodePoint(inWord ? Character.toLowerCase(c) : Character.toTitleCase(c));
      if (!leavesWordOpen(c)) {
        inWord = Character.isUpperCase(c) || Character.isLowerCase(c);
      }
    }
    return result.toString();
  }

  static String camel(String text, boolean dropsLeadingUnderscores) {
    int leading = 0;
    while (!dropsLeadingUnderscores && text.startsWith("_", leading)) {
      leading++;
    }
    return text.substring(0, leading).concat(camel(text));
  }

  static String camel(String text) {
    boolean shouts = true;
    for (int i = 0; shouts && i < text.length(); i++) {
      shouts = text.charAt(i) < 'a' || text.charAt(i) > 'z';
    }
    StringBuilder result = new StringBuilder();
    for (String word : Searching.split(shouts ? snake(text, false) : text, "_")) {
      result.append(shouts ? capitalized(word) : upperFirst(word));
    }
    return result.toString();
  }

  static String snake(String text, boolean lowers) {
    // Both searches end at the first length, even when the first one has added to it.
    int end = text.codePointCount(0, text.length());
    String apart = parted(parted(text, Seams.AFTER_CAPITALS, end), Seams.BEFORE_CAPITAL, end);
    return (lowers ? apart.toLowerCase(Locale.ROOT) : apart).replace('-', '_');
  }

  private static String parted(String text, Pattern seam, int end) {
    return seam.matcher(text.substring(0, end)).replaceAll("_").concat(text.substring(end));
  }

  private static boolean leavesWordOpen(int c) {
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.FORMAT,
          Character.MODIFIER_LETTER,
          Character.MODIFIER_SYMBOL ->
          true;
      default -> INSIDE_WORDS.indexOf(c) >= 0;
    };
  }

  private static String lowerUpTo(int end, String text) {
    return text.substring(0, end).toLowerCase(Locale.ROOT).concat(text.substring(end));
  }

  private static int firstLength(String text) {
    return text.isEmpty() ? 0 : Character.charCount(text.codePointAt(0));
  }

  private static final class Seams {
    static final Pattern AFTER_CAPITALS = Pattern.compile("(?<=[A-Z\\p{Nd}])(?=[A-Z][a-z])");
    static final Pattern BEFORE_CAPITAL = Pattern.compile("(?<=[a-z\\p{Nd}])(?=[A-Z])");
  }
}
