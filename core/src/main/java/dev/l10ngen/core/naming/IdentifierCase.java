package dev.l10ngen.core.naming;

import dev.l10ngen.core.io.Sha256;
import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Joins the words of any text into an identifier, with the letter case that SwiftGen gives. */
public final class IdentifierCase {
  // Ranges that were full before Java 17, so that a newer JDK gives each symbol the same name.
  private static final int[] STABLE_SYMBOL_RANGES = {
    0, 0xFF, 0x2010, 0x205E, 0x20A0, 0x20BF, 0x2190, 0x23FF, 0x2500, 0x27FF, 0x2B00, 0x2B73,
    0x1F300, 0x1F6D7, 0x1F900, 0x1F978
  };

  private IdentifierCase() {}

  /** {@code user__profile} and {@code USER_PROFILE} are {@code UserProfile}. Never empty. */
  public static String toTypeName(String text) {
    String normal = Normalizer.normalize(text, Normalizer.Form.NFC);
    List<String> words = splitWords(normal);
    if (words.isEmpty()) {
      words = splitWords(spellOutSymbols(normal));
    }
    // SwiftGen raises each part's first letter before it looks for a lower-case one.
    String raised = String.join("_", words.stream().map(IdentifierCase::upperFirst).toList());
    boolean shouting = raised.codePoints().noneMatch(Character::isLowerCase);
    StringBuilder name = new StringBuilder();
    for (String word : words) {
      name.append(shouting ? toTitleCase(word) : upperFirst(word));
    }
    return Character.isDigit(name.codePointAt(0)) ? "_" + name : name.toString();
  }

  /** {@code alert__message} is {@code alertMessage}, and {@code CPU usage} is {@code cpuUsage}. */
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

  /** {@code URLChooser} is {@code urlChooser}. */
  public static String lowerFirstWord(String name) {
    int[] points = name.codePoints().toArray();
    int end = 0;
    while (end < points.length && Character.isUpperCase(points[end])) {
      end++;
    }
    if (end > 1 && end < points.length && Character.isLowerCase(points[end])) {
      end--;
    }
    for (int i = 0; i < end; i++) {
      points[i] = Character.toLowerCase(points[i]);
    }
    return new String(points, 0, points.length);
  }

  /** The runs of letters and digits. */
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

  /** A word in capitals, as a word: {@code A2DP} is {@code A2Dp}. */
  private static String toTitleCase(String word) {
    StringBuilder quiet = new StringBuilder();
    boolean start = true;
    for (int c : word.codePoints().toArray()) {
      quiet.appendCodePoint(start ? Character.toUpperCase(c) : Character.toLowerCase(c));
      start = Character.isDigit(c);
    }
    return quiet.toString();
  }

  /** Words for a text that has only symbols. */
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
    boolean settled = false;
    for (int i = 0; i < STABLE_SYMBOL_RANGES.length; i += 2) {
      settled |= c >= STABLE_SYMBOL_RANGES[i] && c <= STABLE_SYMBOL_RANGES[i + 1];
    }
    return settled ? Character.getName(c) : "symbol" + Integer.toHexString(c);
  }

  /** A suffix that depends on this text alone. */
  static String hashSuffix(String text, int digits) {
    ByteBuffer units = ByteBuffer.allocate(text.length() * 2);
    units.asCharBuffer().put(text);
    return "_" + Sha256.hex(units.array()).substring(0, digits);
  }
}
