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

/** The string literals of an app's code, and the texts of its interface and data files. */
public final class StringLiteralIndex {
  private static final int MAX_NAME_LENGTH = 200;
  private static final int INDEX_PREFIX_LENGTH = 6;
  private static final String GAP = "\0";
  private static final String SEPARATORS = "._-/:";
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "%%|%(?:\\d++\\$)?(?:\\(\\w++\\))?[-+#0]*+\\d*+(?:\\.\\d++)?(?:hh|ll|[hlqztjL])?(?:arg|[@a-zA-Z])|\\$\\{\\w++}");

  // Bean Validation's "{name.short}". A word alone is more often a variable, as in "/{id}".
  private static final Pattern BRACED_KEY = Pattern.compile("(?<!\\$)\\{(\\w++[.-][\\w.-]++)}");

  /** With a {@code GAP} for each interpolation. */
  private final StringHashSet literalHashes = new StringHashSet();

  /** By the start of their longest part, so that a name meets only those that may fit it. */
  private final Map<String, Set<DynamicString>> dynamicStringsByPrefix = new HashMap<>();

  private final Set<Character> joinSeparators = new HashSet<>();
  private final Set<Character> lookupJoinSeparators = new HashSet<>();

  /** Whether a literal is this text, or becomes it as a format: "3 \(n)" makes "3 %lld". */
  public boolean contains(String text) {
    if (literalHashes.contains(StringHashSet.hash(normalize(text)))) {
      return true;
    }
    List<String> parts = splitAtPlaceholders(normalize(text));
    return literalHashes.contains(StringHashSet.hash(String.join(GAP, parts)));
  }

  /** Whether a text with gaps fits this name. */
  boolean matchesDynamicString(String name, boolean loosely) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (int start = 0; start < Math.min(lower.length(), MAX_NAME_LENGTH); start++) {
      for (int end = start + 1;
          end <= Math.min(lower.length(), start + INDEX_PREFIX_LENGTH);
          end++) {
        for (DynamicString each :
            dynamicStringsByPrefix.getOrDefault(lower.substring(start, end), Set.of())) {
          if (each.matches(name, loosely) && (loosely || !each.isProse())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether the code joins two things with this sign somewhere, as in {@code "\(a).\(b)"}. */
  boolean isJoinSeparator(char sign, boolean lookedUp) {
    return (lookedUp ? lookupJoinSeparators : joinSeparators).contains(sign);
  }

  /** The text between a format's placeholders. */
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

  /** A text that nothing is added to, as in a property list. */
  void addConstant(String text) {
    literalHashes.add(StringHashSet.hash(normalize(text)));
    if (text.indexOf('{') >= 0) {
      BRACED_KEY
          .matcher(text)
          .results()
          .forEach(it -> literalHashes.add(StringHashSet.hash(it.group(1))));
    }
  }

  void addConstant(String source, int start, int end) {
    long hash = 0;
    for (int i = start; i < end; i++) {
      hash = StringHashSet.extendHash(hash, source.charAt(i));
    }
    literalHashes.add(hash);
  }

  /** A literal, and the same with a gap for each thing that {@code +} joins to it. */
  void addLiteral(List<String> parts, List<String> joined) {
    String text = parts.size() == 1 ? parts.get(0) : String.join(GAP, parts);
    addConstant(text);
    if (text.isEmpty() || text.length() > MAX_NAME_LENGTH) {
      return;
    }
    if (joined.size() > 1) {
      addDynamicString(new DynamicString(joined, false));
    } else if (text.indexOf(' ') < 0) {
      // A stem or an ending may be handed to a function that finishes the name.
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

  void addDynamicString(DynamicString text) {
    if (text.isDistinctive()) {
      String longest = "";
      for (String part : text.parts()) {
        longest = part.length() > longest.length() ? part : longest;
      }
      dynamicStringsByPrefix
          .computeIfAbsent(
              longest
                  .substring(0, Math.min(INDEX_PREFIX_LENGTH, longest.length()))
                  .toLowerCase(Locale.ROOT),
              unused -> new HashSet<>(2))
          .add(text);
    } else {
      text.parts().stream()
          .filter(part -> part.length() == 1 && SEPARATORS.contains(part))
          .forEach(
              part ->
                  (text.usedInLookup() ? lookupJoinSeparators : joinSeparators)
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
