package dev.l10ngen.core.pseudo;

import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A text whose tags, entities, links and <code>{names}</code> must stay as they are to work. */
final class MarkupAwareText {
  private static final Pattern MARKUP =
      Pattern.compile(
          "</?\\p{Alpha}[^<>]*+>|&#?\\w++;|\\{[\\w.]++}|]\\([^()\\s]*+\\)|\\b\\p{Alpha}{2,16}+://[^\\s<>\"]*+");

  private final String text;
  private final BitSet markupPositions = new BitSet();

  MarkupAwareText(String text) {
    this.text = text;
    MARKUP
        .matcher(text)
        .results()
        .forEach(match -> markupPositions.set(match.start(), match.end()));
  }

  /** A stretch of the text, with each run of letters outside markup changed. */
  String transformWords(int from, int to, UnaryOperator<String> change) {
    StringBuilder changed = new StringBuilder();
    int at = from;
    while (at < to) {
      int end = at;
      while (end < to && !markupPositions.get(end) && isWordChar(text.charAt(end))) {
        end++;
      }
      changed.append(end > at ? change.apply(text.substring(at, end)) : text.charAt(at));
      at = Math.max(end, at + 1);
    }
    return changed.toString();
  }

  private static boolean isWordChar(char c) {
    return Character.isLetter(c) || Character.getType(c) == Character.NON_SPACING_MARK;
  }
}
