package dev.l10ngen.core.naming;

import dev.l10ngen.core.diagnostics.DisplayText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Converts text to the identifiers that SwiftGen generates. Unlike {@link IdentifierCase}, it keeps
 * every character that Swift allows in a name, including emoji. If SwiftGen's name would be empty,
 * it falls back to {@code IdentifierCase}.
 */
public final class SwiftGenIdentifiers {
  // These are the non-ASCII ranges from "Lexical Structure" in the Swift book, without the
  // bidirectional control characters.
  private static final int[] IDENTIFIER_START_RANGES = {
    0xA8, 0xA8, 0xAA, 0xAA, 0xAD, 0xAD, 0xAF, 0xAF, 0xB2, 0xB5, 0xB7, 0xBA, 0xBC, 0xBE, 0xC0, 0xD6,
    0xD8, 0xF6, 0xF8, 0x2FF, 0x370, 0x167F, 0x1681, 0x180D, 0x180F, 0x1DBF, 0x1E00, 0x1FFF, 0x200B,
    0x200D, 0x203F, 0x2040, 0x2054, 0x2054, 0x2060, 0x20CF, 0x2100, 0x218F, 0x2460, 0x24FF, 0x2776,
    0x2793, 0x2C00, 0x2DFF, 0x2E80, 0x2FFF, 0x3004, 0x3007, 0x3021, 0x302F, 0x3031, 0xD7FF, 0xF900,
    0xFD3D, 0xFD40, 0xFDCF, 0xFDF0, 0xFE1F, 0xFE30, 0xFE44, 0xFE47, 0xFFF8, 0x10000, 0xEFFFD
  };
  private static final int[] IDENTIFIER_PART_RANGES = {
    '0', '9', 0x300, 0x36F, 0x1DC0, 0x1DFF, 0x20D0, 0x20FF, 0xFE20, 0xFE2F
  };

  private SwiftGenIdentifiers() {}

  /**
   * Returns the result of SwiftGen's filter {@code swiftIdentifier:"pretty"}, but never an empty
   * name.
   */
  public static String toTypeName(String text) {
    List<String> words = new ArrayList<>();
    boolean allUpperCase = true;
    int start = 0;
    int next = 0;
    while (next <= text.length()) {
      int c = next < text.length() ? text.codePointAt(next) : ' ';
      if (!isVisibleIdentifierStart(c) && !isInRanges(IDENTIFIER_PART_RANGES, c)) {
        if (next > start) {
          words.add(upperFirst(text.substring(start, next)));
        }
        start = next + Character.charCount(c);
      } else if (next > start && c >= 'a' && c <= 'z') {
        allUpperCase = false;
      }
      next += Character.charCount(c);
    }
    if (words.isEmpty()) {
      return IdentifierCase.toTypeName(text);
    }
    if (allUpperCase) {
      words.replaceAll(SwiftGenIdentifiers::toTitleCase);
    }
    String name = String.join("", words);
    return isVisibleIdentifierStart(name.codePointAt(0)) ? name : "_" + name;
  }

  public static String toMemberName(String text) {
    return IdentifierCase.lowerFirstWord(toTypeName(text));
  }

  /**
   * Returns whether SwiftGen lets a name start with this code point. This includes invisible
   * characters, which {@link #toTypeName} leaves out.
   */
  public static boolean isIdentifierStart(int c) {
    return c < 0x80
        ? c == '_' || Character.isLetter(c)
        : (isInRanges(IDENTIFIER_START_RANGES, c) && (c & 0xFFFF) < 0xFFFE)
            || (c >= 0x202A && c <= 0x202E)
            || (c >= 0xFFF9 && c <= 0xFFFD);
  }

  public static boolean isIdentifierPart(int c) {
    return isIdentifierStart(c) || isInRanges(IDENTIFIER_PART_RANGES, c);
  }

  private static String upperFirst(String word) {
    int firstLength = Character.charCount(word.codePointAt(0));
    return word.substring(0, firstLength).toUpperCase(Locale.ROOT) + word.substring(firstLength);
  }

  /**
   * Converts an upper-case word to title case as Foundation does, starting again after each digit
   * or symbol.
   */
  private static String toTitleCase(String word) {
    StringBuilder result = new StringBuilder();
    boolean atWordStart = true;
    for (int c : word.codePoints().toArray()) {
      result.appendCodePoint(atWordStart ? Character.toUpperCase(c) : Character.toLowerCase(c));
      atWordStart =
          !Character.isUpperCase(c)
              && !Character.isLowerCase(c)
              && !isInRanges(IDENTIFIER_PART_RANGES, c);
      atWordStart |= Character.isDigit(c);
    }
    return result.toString();
  }

  private static boolean isVisibleIdentifierStart(int c) {
    return c < 0x80
        ? Character.isLetter(c)
        : isInRanges(IDENTIFIER_START_RANGES, c)
            && (c & 0xFFFF) < 0xFFFE
            && !DisplayText.isInvisible(c);
  }

  private static boolean isInRanges(int[] ranges, int c) {
    for (int i = 0; i < ranges.length && c >= ranges[i]; i += 2) {
      if (c <= ranges[i + 1]) {
        return true;
      }
    }
    return false;
  }
}
