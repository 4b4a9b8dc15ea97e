package dev.l10ngen.processor.kinds.strings.accessors;

import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.printf.FormatParser;
import dev.l10ngen.processor.naming.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A key that is prose rather than a path. Its dots divide nothing, and its name is short. It is
 * read as it was when the names were released.
 */
final class Sentence {
  private static final int MOST_WORDS = 8;
  private static final int MOST_LETTERS = 60;
  private static final int FEWEST_WORDS = 3;
  private static final Pattern APOSTROPHE = Pattern.compile("(?<=\\p{L})['\u2019](?=\\p{L})");
  private static final Pattern END = Pattern.compile("[.!?]\\s|\\n|[\u3002\uFF01\uFF1F]");

  private Sentence() {}

  static boolean isOne(Quote key, String separator) {
    String parts = key.text().replace(separator, "");
    return parts.chars().anyMatch(c -> Character.isSpaceChar(c) || Character.isWhitespace(c))
        || isOnlyAFormat(FormatParser.parseKey(key, true));
  }

  /** {@code %.1f%%}, but not {@code calendars.count_%d}. */
  private static boolean isOnlyAFormat(Text text) {
    return !text.uses().isEmpty()
        && text.segments().stream()
            .noneMatch(
                it ->
                    it instanceof Segment.Literal literal
                        && !Words.words(literal.text()).isEmpty());
  }

  /** The first words, without placeholders. */
  static String words(Quote key) {
    Text text = FormatParser.parseKey(key, true);
    StringBuilder prose = new StringBuilder();
    for (Segment segment : text.segments()) {
      prose.append(segment instanceof Segment.Literal literal ? literal.text() : " ");
    }
    List<String> words = new ArrayList<>();
    for (String sentence : END.split(APOSTROPHE.matcher(prose).replaceAll(""), -1)) {
      if (words.size() < FEWEST_WORDS) {
        words.addAll(Words.words(Normalizer.normalize(sentence, Normalizer.Form.NFC)));
      }
    }
    if (words.isEmpty()) {
      return text.uses().isEmpty() ? key.text() : placeholders(text);
    }
    return shortened(words);
  }

  private static String shortened(List<String> words) {
    String first = words.get(0);
    int kept = Math.min(first.codePointCount(0, first.length()), MOST_LETTERS);
    StringBuilder name = new StringBuilder(first.substring(0, first.offsetByCodePoints(0, kept)));
    for (String word : words.subList(1, Math.min(words.size(), MOST_WORDS))) {
      kept += word.length();
      if (kept > MOST_LETTERS) {
        break;
      }
      name.append(' ').append(word);
    }
    return name.toString();
  }

  /** {@code %lld%%} is "number percent". */
  private static String placeholders(Text text) {
    List<String> words = new ArrayList<>();
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Use use) {
        words.add(use.style().type().isNumber() ? "number" : "text");
      } else if (!(segment instanceof Segment.Literal literal) || literal.text().contains("%")) {
        words.add("percent");
      }
    }
    return shortened(words);
  }
}
