package dev.l10ngen.core.accessors;

import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.naming.IdentifierCase;
import dev.l10ngen.core.syntax.printf.PrintfFeature;
import dev.l10ngen.core.syntax.printf.PrintfParser;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Recognizes keys that are sentences, such as "Delete %d files?", rather than paths such as {@code
 * alert.title}. A sentence is not split into nested types, and is named after its first words.
 *
 * <p>Keys are parsed with no optional {@link PrintfFeature}, so that generated names never change
 * when the parser learns more.
 */
final class SentenceKeys {
  private static final int MAX_WORDS = 8;
  private static final int MAX_LETTERS = 60;
  private static final int MIN_WORDS = 3;
  private static final Pattern APOSTROPHE = Pattern.compile("(?<=\\p{L})['\u2019](?=\\p{L})");
  private static final Pattern SENTENCE_END = Pattern.compile("[.!?]\\s|\\n|[\u3002\uFF01\uFF1F]");

  private SentenceKeys() {}

  static boolean isSentence(SourceText key, String separator) {
    String withoutSeparators = key.text().replace(separator, "");
    return withoutSeparators
            .chars()
            .anyMatch(c -> Character.isSpaceChar(c) || Character.isWhitespace(c))
        || hasOnlyPlaceholders(PrintfParser.parseKey(key, Set.of()));
  }

  /**
   * Returns whether the text has placeholders and no words, like {@code %.1f%%} but unlike {@code
   * calendars.count_%d}.
   */
  private static boolean hasOnlyPlaceholders(Text text) {
    return !text.argumentUses().isEmpty()
        && text.segments().stream()
            .noneMatch(
                it ->
                    it instanceof Segment.Literal literal
                        && !IdentifierCase.splitWords(literal.text()).isEmpty());
  }

  /**
   * Returns the first words of the key, without placeholders. A key without words is described by
   * its placeholders, or returned unchanged if it has none.
   */
  static String leadingWords(SourceText key) {
    Text text = PrintfParser.parseKey(key, Set.of());
    StringBuilder prose = new StringBuilder();
    for (Segment segment : text.segments()) {
      prose.append(segment instanceof Segment.Literal literal ? literal.text() : " ");
    }
    List<String> words = new ArrayList<>();
    for (String sentence : SENTENCE_END.split(APOSTROPHE.matcher(prose).replaceAll(""), -1)) {
      if (words.size() < MIN_WORDS) {
        words.addAll(
            IdentifierCase.splitWords(Normalizer.normalize(sentence, Normalizer.Form.NFC)));
      }
    }
    if (words.isEmpty()) {
      return text.argumentUses().isEmpty() ? key.text() : describePlaceholders(text);
    }
    return joinAndTruncate(words);
  }

  private static String joinAndTruncate(List<String> words) {
    String first = words.get(0);
    int letterCount = Math.min(first.codePointCount(0, first.length()), MAX_LETTERS);
    StringBuilder name =
        new StringBuilder(first.substring(0, first.offsetByCodePoints(0, letterCount)));
    for (String word : words.subList(1, Math.min(words.size(), MAX_WORDS))) {
      letterCount += word.length();
      if (letterCount > MAX_LETTERS) {
        break;
      }
      name.append(' ').append(word);
    }
    return name.toString();
  }

  /** Returns words for the placeholders, such as "number percent" for {@code %lld%%}. */
  private static String describePlaceholders(Text text) {
    List<String> words = new ArrayList<>();
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.ArgumentUse use) {
        words.add(use.style().type().isNumber() ? "number" : "text");
      } else if (!(segment instanceof Segment.Literal literal) || literal.text().contains("%")) {
        words.add("percent");
      }
    }
    return joinAndTruncate(words);
  }
}
