package dev.l10ngen.core.format.apple.write;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Writes JSON with the layout and key order that Xcode uses when it saves a String Catalog. */
final class XcodeJsonWriter {
  // This is Unicode's default collation order for the symbols that commonly appear in keys.
  private static final String SYMBOL_ORDER =
      "\t\n\r _-\u2013\u2014,;:!?.'\u2018\u2019\"\u201C\u201D\u00AB\u00BB()[]{}@*/\\&#%\u2022`^\u00A9\u00AE+\u00B1\u00F7\u00D7<=>|~";

  private static final Pattern NUMBER_OR_CHARACTER = Pattern.compile("(?s)[0-9]++|.");

  private XcodeJsonWriter() {}

  /**
   * Returns the JSON for a tree of maps, strings, numbers and booleans, without a final line break.
   */
  static String write(Map<String, ?> root) {
    StringBuilder out = new StringBuilder();
    appendValue(root, "", out);
    return out.toString();
  }

  /** Sorts keys as the Finder does: numbers by value, with case and accents only breaking ties. */
  static List<String> sortKeys(Collection<String> keys) {
    Map<String, long[]> collationKeys = new HashMap<>();
    keys.forEach(key -> collationKeys.put(key, collationKey(key)));
    return keys.stream()
        .sorted(
            Comparator.comparing(
                    (String key) -> Objects.requireNonNull(collationKeys.get(key)), Arrays::compare)
                .thenComparing(key -> key.toLowerCase(Locale.ROOT))
                .thenComparing(Comparator.reverseOrder()))
        .toList();
  }

  private static long[] collationKey(String key) {
    String normalized = Normalizer.normalize(key, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return NUMBER_OR_CHARACTER
        .matcher(normalized)
        .results()
        .map(MatchResult::group)
        .filter(part -> Character.getType(part.codePointAt(0)) != Character.NON_SPACING_MARK)
        .mapToLong(XcodeJsonWriter::collationWeight)
        .toArray();
  }

  /** Returns a weight that sorts symbols first, then numbers, then letters. */
  private static long collationWeight(String part) {
    int c = part.codePointAt(0);
    if (c >= '0' && c <= '9') {
      return Character.MAX_CODE_POINT
          + SYMBOL_ORDER.length()
          + Long.parseLong(part.substring(0, Math.min(part.length(), 17)));
    }
    return Character.isLetter(c)
        ? Long.MAX_VALUE / 2 + c
        : SYMBOL_ORDER.indexOf(c) >= 0 ? SYMBOL_ORDER.indexOf(c) : SYMBOL_ORDER.length() + c;
  }

  private static void appendValue(Object value, String indent, StringBuilder out) {
    if (value instanceof Map<?, ?> object) {
      String separator = "{\n";
      for (Map.Entry<?, ?> member : object.entrySet()) {
        appendString(
            String.valueOf(member.getKey()), out.append(separator).append(indent).append("  "));
        appendValue(member.getValue(), indent + "  ", out.append(" : "));
        separator = ",\n";
      }
      out.append(object.isEmpty() ? separator : "").append('\n').append(indent).append('}');
    } else if (value instanceof String text) {
      appendString(text, out);
    } else {
      out.append(value);
    }
  }

  private static void appendString(String text, StringBuilder out) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escapeIndex = c < ' ' || c == '"' || c == '\\' ? "\"\\\n\r\t\b\f".indexOf(c) : -1;
      if (escapeIndex >= 0) {
        out.append('\\').append("\"\\nrtbf".charAt(escapeIndex));
      } else if (c < ' ') {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }
}
