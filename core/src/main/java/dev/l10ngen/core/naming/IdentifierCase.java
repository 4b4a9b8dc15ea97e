package dev.l10ngen.core.naming;

import dev.l10ngen.core.io.Sha256;
import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Converts any text to a camel-case identifier, with the same letter case as SwiftGen. */
public final class IdentifierCase {
  // These code point ranges were fully assigned before Java 17, so newer JDKs give each symbol the
  // same name.
  private static final int[] STABLE_SYMBOL_RANGES = {
    0, 0xFF, 0x2010, 0x205E, 0x20A0, 0x20BF, 0x2190, 0x23FF, 0x2500, 0x27FF, 0x2B00, 0x2B73,
    0x1F300, 0x1F6D7, 0x1F900, 0x1F978
  };

  private IdentifierCase() {}

  /**
   * Returns a type name, which is never empty. Both {@code user__profile} and {@code USER_PROFILE}
   * become {@code UserProfile}.
   */
  public static String toTypeName(String text) {
    String normalized = Normalizer.normalize(text, Normalizer.Form.NFC);
    List<String> words = splitWords(normalized);
    if (words.isEmpty()) {
      words = splitWords(spellOutSymbols(normalized));
    }
    // SwiftGen capitalizes each word before it tests whether the text has a lower-case letter.
    String capitalized = String.join("_", words.stream().map(IdentifierCase::upperFirst).toList());
    boolean allUpperCase = capitalized.codePoints().noneMatch(Character::isLowerCase);
    StringBuilder name = new StringBuilder();
    for (String word : words) {
      name.append(allUpperCase ? toTitleCase(word) : upperFirst(word));
    }
    return Character.isDigit(name.codePointAt(0)) ? "_" + name : name.toString();
  }

  /**
   * Returns a member name: {@code alert__message} becomes {@code alertMessage}, and {@code CPU
   * usage} becomes {@code cpuUsage}.
   */
  public static String toMemberName(String text) {
    return lowerFirstWord(toTypeName(text));
  }

  public static String upperFirst(String word) {
    if (word.isEmpty()) {
      return word;
    }
    int first = word.codePointAt(0);
    return Character.toString(Character.toUpperCase(first))
        + word.substring(Character.charCount(first));
  }

  /** Converts the leading capitals to lower case: {@code URLChooser} becomes {@code urlChooser}. */
  public static String lowerFirstWord(String name) {
    int[] codePoints = name.codePoints().toArray();
    int end = 0;
    while (end < codePoints.length && Character.isUpperCase(codePoints[end])) {
      end++;
    }
    if (end > 1 && end < codePoints.length && Character.isLowerCase(codePoints[end])) {
      end--;
    }
    for (int i = 0; i < end; i++) {
      codePoints[i] = Character.toLowerCase(codePoints[i]);
    }
    return new String(codePoints, 0, codePoints.length);
  }

  /** Returns the runs of letters and digits in a text. */
  public static List<String> splitWords(String text) {
    List<String> words = new ArrayList<>();
    int start = -1;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      if (Character.isLetterOrDigit(c) || (start >= 0 && isCombiningMark(c))) {
        start = start < 0 ? i : start;
      } else if (start >= 0) {
        words.add(text.substring(start, i));
        start = -1;
      }
    }
    if (start >= 0) {
      words.add(text.substring(start));
    }
    return words;
  }

  private static boolean isCombiningMark(int c) {
    int type = Character.getType(c);
    return (type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK)
        && !isJoinerOrVariationSelector(c);
  }

  private static boolean isJoinerOrVariationSelector(int c) {
    return (c >= 0xFE00 && c <= 0xFE0F) || c == 0x200D;
  }

  /**
   * Converts an upper-case word to title case, starting again after each digit: {@code A2DP}
   * becomes {@code A2Dp}.
   */
  private static String toTitleCase(String word) {
    StringBuilder result = new StringBuilder();
    boolean atWordStart = true;
    for (int c : word.codePoints().toArray()) {
      result.appendCodePoint(atWordStart ? Character.toUpperCase(c) : Character.toLowerCase(c));
      atWordStart = Character.isDigit(c);
    }
    return result.toString();
  }

  /** Returns the Unicode names of the first three symbols, for a text that has only symbols. */
  private static String spellOutSymbols(String text) {
    String names =
        text.codePoints()
            .filter(c -> !isJoinerOrVariationSelector(c) && (text.isBlank() || c != ' '))
            .limit(3)
            .mapToObj(IdentifierCase::symbolName)
            .collect(Collectors.joining(" "));
    return names.isEmpty() ? "empty" : names.toLowerCase(Locale.ROOT);
  }

  private static String symbolName(int c) {
    boolean hasStableName = false;
    for (int i = 0; i < STABLE_SYMBOL_RANGES.length; i += 2) {
      hasStableName |= c >= STABLE_SYMBOL_RANGES[i] && c <= STABLE_SYMBOL_RANGES[i + 1];
    }
    return hasStableName ? Character.getName(c) : "symbol" + Integer.toHexString(c);
  }

  /**
   * Returns "_" and the first hex digits of the text's hash, which depend on nothing but the text.
   */
  static String hashSuffix(String text, int digits) {
    ByteBuffer utf16 = ByteBuffer.allocate(text.length() * 2);
    utf16.asCharBuffer().put(text);
    return "_" + Sha256.hex(utf16.array()).substring(0, digits);
  }
}
