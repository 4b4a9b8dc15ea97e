package dev.l10ngen.core.pseudo;

import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * A text whose words can be transformed without breaking its tags, entities, links and <code>
 * {names}</code>.
 */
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

  /**
   * Returns the range from {@code from} to {@code to}, with {@code transform} applied to each word
   * outside markup.
   */
  String transformWords(int from, int to, UnaryOperator<String> transform) {
    StringBuilder result = new StringBuilder();
    int start = from;
    while (start < to) {
      int end = start;
      while (end < to && !markupPositions.get(end) && isWordChar(text.charAt(end))) {
        end++;
      }
      result.append(end > start ? transform.apply(text.substring(start, end)) : text.charAt(start));
      start = Math.max(end, start + 1);
    }
    return result.toString();
  }

  private static boolean isWordChar(char c) {
    return Character.isLetter(c) || Character.getType(c) == Character.NON_SPACING_MARK;
  }
}
