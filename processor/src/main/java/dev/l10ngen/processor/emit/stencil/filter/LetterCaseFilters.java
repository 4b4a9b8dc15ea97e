package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.FoundationStringSearch;
import java.util.Locale;
import java.util.regex.Pattern;

/** Changes of letter case, with the very edges that SwiftGen's filters have. */
final class LetterCaseFilters {
  private static final String APOSTROPHES = "'’";

  private LetterCaseFilters() {}

  static String upperFirst(String text) {
    int end = firstCodePointLength(text);
    return text.substring(0, end).toUpperCase(Locale.ROOT).concat(text.substring(end));
  }

  static String lowerFirst(String text) {
    return lowercasePrefix(firstCodePointLength(text), text);
  }

  /** "URLChooser" gives "urlChooser". */
  static String lowerFirstWord(String text) {
    int end = 0;
    while (end < text.length() && Character.isUpperCase(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    boolean nextWordStarted =
        end > firstCodePointLength(text)
            && end < text.length()
            && Character.isLowerCase(text.codePointAt(end));
    return lowercasePrefix(nextWordStarted ? text.offsetByCodePoints(end, -1) : end, text);
  }

  /** As Foundation: a word starts anew after a digit or a symbol, but not after an apostrophe. */
  static String capitalizeWords(String text) {
    StringBuilder result = new StringBuilder();
    boolean inWord = false;
    for (int c : text.codePoints().toArray()) {
      result.appendCodePoint(inWord ? Character.toLowerCase(c) : Character.toTitleCase(c));
      if (!isCaseIgnorable(c)) {
        inWord = Character.isUpperCase(c) || Character.isLowerCase(c);
      }
    }
    return result.toString();
  }

  static String toCamelCase(String text, boolean dropsLeadingUnderscores) {
    int leading = 0;
    while (!dropsLeadingUnderscores && text.startsWith("_", leading)) {
      leading++;
    }
    return text.substring(0, leading).concat(toCamelCase(text));
  }

  static String toCamelCase(String text) {
    boolean shouts = true;
    for (int i = 0; shouts && i < text.length(); i++) {
      shouts = text.charAt(i) < 'a' || text.charAt(i) > 'z';
    }
    StringBuilder result = new StringBuilder();
    for (String word :
        FoundationStringSearch.split(shouts ? toSnakeCase(text, false) : text, "_")) {
      result.append(shouts ? capitalizeWords(word) : upperFirst(word));
    }
    return result.toString();
  }

  static String toSnakeCase(String text, boolean lowers) {
    // Both searches end at the first length, even when the first one has added to it.
    int end = text.codePointCount(0, text.length());
    String apart =
        insertUnderscores(
            insertUnderscores(text, WordBoundaries.AFTER_CAPITALS, end),
            WordBoundaries.BEFORE_CAPITAL,
            end);
    return (lowers ? apart.toLowerCase(Locale.ROOT) : apart).replace('-', '_');
  }

  private static String insertUnderscores(String text, Pattern seam, int end) {
    return seam.matcher(text.substring(0, end)).replaceAll("_").concat(text.substring(end));
  }

  private static boolean isCaseIgnorable(int c) {
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.FORMAT,
          Character.MODIFIER_LETTER,
          Character.MODIFIER_SYMBOL ->
          true;
      default -> APOSTROPHES.indexOf(c) >= 0;
    };
  }

  private static String lowercasePrefix(int end, String text) {
    return text.substring(0, end).toLowerCase(Locale.ROOT).concat(text.substring(end));
  }

  private static int firstCodePointLength(String text) {
    return text.isEmpty() ? 0 : Character.charCount(text.codePointAt(0));
  }

  private static final class WordBoundaries {
    static final Pattern AFTER_CAPITALS = Pattern.compile("(?<=[A-Z\\p{Nd}])(?=[A-Z][a-z])");
    static final Pattern BEFORE_CAPITAL = Pattern.compile("(?<=[a-z\\p{Nd}])(?=[A-Z])");
  }
}
