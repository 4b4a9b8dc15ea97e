package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.FoundationStringSearch;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Implements the Stencil filters that change letter case, with the same edge cases as in SwiftGen.
 */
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

  /** Converts the leading capitals to lower case, so that "URLChooser" becomes "urlChooser". */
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

  /**
   * Capitalizes each word as Foundation does: a new word starts after a digit or a symbol, but not
   * after an apostrophe.
   */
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

  static String toCamelCase(String text, boolean dropLeadingUnderscores) {
    int leading = 0;
    while (!dropLeadingUnderscores && text.startsWith("_", leading)) {
      leading++;
    }
    return text.substring(0, leading).concat(toCamelCase(text));
  }

  static String toCamelCase(String text) {
    boolean hasNoLowerCase = true;
    for (int i = 0; hasNoLowerCase && i < text.length(); i++) {
      hasNoLowerCase = text.charAt(i) < 'a' || text.charAt(i) > 'z';
    }
    StringBuilder result = new StringBuilder();
    for (String word :
        FoundationStringSearch.split(hasNoLowerCase ? toSnakeCase(text, false) : text, "_")) {
      result.append(hasNoLowerCase ? capitalizeWords(word) : upperFirst(word));
    }
    return result.toString();
  }

  static String toSnakeCase(String text, boolean toLowerCase) {
    // Both searches stop at the original length, even if the first one has made the text longer.
    int end = text.codePointCount(0, text.length());
    String separated =
        insertUnderscores(
            insertUnderscores(text, WordBoundaries.AFTER_CAPITALS, end),
            WordBoundaries.BEFORE_CAPITAL,
            end);
    return (toLowerCase ? separated.toLowerCase(Locale.ROOT) : separated).replace('-', '_');
  }

  private static String insertUnderscores(String text, Pattern boundary, int end) {
    return boundary.matcher(text.substring(0, end)).replaceAll("_").concat(text.substring(end));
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
