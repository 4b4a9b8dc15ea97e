package dev.l10ngen.processor.usage;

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
public final class Quoted {
  private static final int LONGEST_NAME = 200;
  private static final int ANCHOR = 6;
  private static final String GAP = "\0";
  private static final String SEPARATORS = "._-/:";
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "%%|%(?:\\d++\\$)?(?:\\(\\w++\\))?[-+#0]*+\\d*+(?:\\.\\d++)?(?:hh|ll|[hlqztjL])?(?:arg|[@a-zA-Z])|\\$\\{\\w++}");

  // Bean Validation's "{name.short}". A word alone is more often a variable, as in "/{id}".
  private static final Pattern BRACED = Pattern.compile("(?<!\\$)\\{(\\w++[.-][\\w.-]++)}");

  /** With a {@code GAP} for each interpolation. */
  private final Fingerprints whole = new Fingerprints();

  /** By the start of their longest part, so that a name meets only those that may fit it. */
  private final Map<String, Set<Composed>> composed = new HashMap<>();

  private final Set<Character> joints = new HashSet<>();
  private final Set<Character> lookupJoints = new HashSet<>();

  /** Whether a literal is this text, or becomes it as a format: "3 \(n)" makes "3 %lld". */
  public boolean has(String text) {
    if (whole.has(Fingerprints.of(normal(text)))) {
      return true;
    }
    List<String> parts = cutAtPlaceholders(normal(text));
    return whole.has(Fingerprints.of(String.join(GAP, parts)));
  }

  /** Whether a text with gaps fits this name. */
  boolean canMake(String name, boolean loosely) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (int start = 0; start < Math.min(lower.length(), LONGEST_NAME); start++) {
      for (int end = start + 1; end <= Math.min(lower.length(), start + ANCHOR); end++) {
        for (Composed each : composed.getOrDefault(lower.substring(start, end), Set.of())) {
          if (each.fits(name, loosely) && (loosely || !each.isProse())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether the code joins two things with this sign somewhere, as in {@code "\(a).\(b)"}. */
  boolean joinsWith(char sign, boolean lookedUp) {
    return (lookedUp ? lookupJoints : joints).contains(sign);
  }

  /** The text between a format's placeholders. */
  public static List<String> cutAtPlaceholders(String text) {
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
  void addWhole(String text) {
    whole.add(Fingerprints.of(normal(text)));
    if (text.indexOf('{') >= 0) {
      BRACED.matcher(text).results().forEach(it -> whole.add(Fingerprints.of(it.group(1))));
    }
  }

  void addWhole(String source, int start, int end) {
    long hash = 0;
    for (int i = start; i < end; i++) {
      hash = Fingerprints.next(hash, source.charAt(i));
    }
    whole.add(hash);
  }

  /** A literal, and the same with a gap for each thing that {@code +} joins to it. */
  void add(List<String> parts, List<String> joined) {
    String text = parts.size() == 1 ? parts.get(0) : String.join(GAP, parts);
    addWhole(text);
    if (text.isEmpty() || text.length() > LONGEST_NAME) {
      return;
    }
    if (joined.size() > 1) {
      add(new Composed(joined, false));
    } else if (text.indexOf(' ') < 0) {
      // A stem or an ending may be handed to a function that finishes the name.
      List<String> pieces = new ArrayList<>(cutAtPlaceholders(text));
      if (SEPARATORS.indexOf(text.charAt(text.length() - 1)) >= 0) {
        pieces.add("");
      }
      if (SEPARATORS.indexOf(text.charAt(0)) >= 0) {
        pieces.add(0, "");
      }
      if (pieces.size() > 1) {
        add(new Composed(pieces, false));
      }
    }
  }

  void add(Composed text) {
    if (text.isTelling()) {
      String longest = "";
      for (String part : text.parts()) {
        longest = part.length() > longest.length() ? part : longest;
      }
      composed
          .computeIfAbsent(
              longest.substring(0, Math.min(ANCHOR, longest.length())).toLowerCase(Locale.ROOT),
              unused -> new HashSet<>(2))
          .add(text);
    } else {
      text.parts().stream()
          .filter(part -> part.length() == 1 && SEPARATORS.contains(part))
          .forEach(part -> (text.lookedUp() ? lookupJoints : joints).add(part.charAt(0)));
    }
  }

  private static String normal(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }
}
