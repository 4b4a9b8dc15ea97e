package dev.l10ngen.core.usage.code;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The string literals of an app's code and the strings of its interface and data files, including
 * those that are built at run time.
 */
public final class StringLiteralIndex {
  private static final int MAX_NAME_LENGTH = 200;
  private static final int INDEX_PREFIX_LENGTH = 6;
  private static final String GAP = "\0";
  private static final String SEPARATORS = "._-/:";
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "%%|%(?:\\d++\\$)?(?:\\(\\w++\\))?[-+#0]*+\\d*+(?:\\.\\d++)?(?:hh|ll|[hlqztjL])?(?:arg|[@a-zA-Z])|\\$\\{\\w++}");

  /** The hashes of the literals, with a {@code GAP} in place of each interpolation. */
  private final StringHashSet literalHashes = new StringHashSet();

  /**
   * The dynamic strings by the first characters of their longest part, so that a name is compared
   * only with those that can match it.
   */
  private final Map<String, Set<DynamicString>> dynamicStringsByPrefix = new HashMap<>();

  /**
   * The prefixes that are too short to identify a name, unless a number follows, as in {@code "E" +
   * code}.
   */
  private final Set<String> shortPrefixes = new HashSet<>();

  private final Set<Character> joinSeparators = new HashSet<>();
  private final Set<Character> lookupJoinSeparators = new HashSet<>();

  /**
   * Returns whether a literal equals {@code text}, or has it as its format string. For example,
   * Swift turns {@code "3 \(n)"} into "3 %lld".
   */
  public boolean contains(String text) {
    if (literalHashes.contains(StringHashSet.hash(normalize(text)))) {
      return true;
    }
    List<String> parts = splitAtPlaceholders(normalize(text));
    return literalHashes.contains(StringHashSet.hash(String.join(GAP, parts)));
  }

  /**
   * Returns whether a dynamic string can produce {@code name}.
   *
   * @param loosely whether to ignore case and also accept strings that look like sentences
   */
  boolean matchesDynamicString(String name, boolean loosely) {
    if (shortPrefixes.stream()
        .anyMatch(it -> name.startsWith(it) && name.substring(it.length()).matches("\\d+"))) {
      return true;
    }
    String lowerCaseName = name.toLowerCase(Locale.ROOT);
    for (int start = 0; start < Math.min(lowerCaseName.length(), MAX_NAME_LENGTH); start++) {
      for (int end = start + 1;
          end <= Math.min(lowerCaseName.length(), start + INDEX_PREFIX_LENGTH);
          end++) {
        for (DynamicString candidate :
            dynamicStringsByPrefix.getOrDefault(lowerCaseName.substring(start, end), Set.of())) {
          if (candidate.matches(name, loosely) && (loosely || !candidate.isProse())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /**
   * Returns whether the code joins two values with {@code separator}, as in {@code "\(a).\(b)"}.
   */
  boolean isJoinSeparator(char separator, boolean inLookup) {
    return (inLookup ? lookupJoinSeparators : joinSeparators).contains(separator);
  }

  /** Splits a format string at its placeholders, so that "Hi %@!" gives "Hi " and "!". */
  public static List<String> splitAtPlaceholders(String text) {
    if (text.indexOf('%') < 0 && !text.contains("${")) {
      return List.of(text);
    }
    return List.of(
        PLACEHOLDER
            .matcher(text)
            .replaceAll(it -> it.group().equals("%%") ? "%" : GAP)
            .split(GAP, -1));
  }

  /** Adds a string that is complete as it is, such as a value in a property list. */
  void addConstant(String text) {
    literalHashes.add(StringHashSet.hash(normalize(text)));
  }

  void addConstant(String source, int start, int end) {
    long hash = 0;
    for (int i = start; i < end; i++) {
      hash = StringHashSet.extendHash(hash, source.charAt(i));
    }
    literalHashes.add(hash);
  }

  /**
   * Adds a string literal, and the dynamic string that it may be part of.
   *
   * @param concatenatedParts the same parts, with a gap for each value that {@code +} joins to the
   *     literal
   */
  void addLiteral(List<String> parts, List<String> concatenatedParts) {
    String text = parts.size() == 1 ? parts.get(0) : String.join(GAP, parts);
    addConstant(text);
    if (text.isEmpty() || text.length() > MAX_NAME_LENGTH) {
      return;
    }
    if (concatenatedParts.size() > 1) {
      addDynamicString(new DynamicString(concatenatedParts, false));
    } else if (text.indexOf(' ') < 0) {
      // A prefix or suffix, such as "flag_", may be passed to a function that completes the name.
      List<String> pieces = new ArrayList<>(splitAtPlaceholders(text));
      if (SEPARATORS.indexOf(text.charAt(text.length() - 1)) >= 0) {
        pieces.add("");
      }
      if (SEPARATORS.indexOf(text.charAt(0)) >= 0) {
        pieces.add(0, "");
      }
      if (pieces.size() > 1) {
        addDynamicString(new DynamicString(pieces, false));
      }
    }
  }

  void addAll(StringLiteralIndex other) {
    literalHashes.addAll(other.literalHashes);
    other
        .dynamicStringsByPrefix
        .values()
        .forEach(strings -> strings.forEach(this::addDynamicString));
    shortPrefixes.addAll(other.shortPrefixes);
    joinSeparators.addAll(other.joinSeparators);
    lookupJoinSeparators.addAll(other.lookupJoinSeparators);
  }

  void addDynamicString(DynamicString dynamicString) {
    if (dynamicString.isDistinctive()) {
      String longest = "";
      for (String part : dynamicString.parts()) {
        longest = part.length() > longest.length() ? part : longest;
      }
      dynamicStringsByPrefix
          .computeIfAbsent(
              longest
                  .substring(0, Math.min(INDEX_PREFIX_LENGTH, longest.length()))
                  .toLowerCase(Locale.ROOT),
              unused -> new HashSet<>(2))
          .add(dynamicString);
    } else if (dynamicString.parts().get(0).matches("[a-zA-Z]{1,2}")) {
      shortPrefixes.add(dynamicString.parts().get(0));
    } else {
      dynamicString.parts().stream()
          .filter(part -> part.length() == 1 && SEPARATORS.contains(part))
          .forEach(
              part ->
                  (dynamicString.usedInLookup() ? lookupJoinSeparators : joinSeparators)
                      .add(part.charAt(0)));
    }
  }

  private static String normalize(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }
}
