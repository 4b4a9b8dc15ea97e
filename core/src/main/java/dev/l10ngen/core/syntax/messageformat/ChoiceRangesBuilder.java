package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.TextSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Collects the ranges of a {@code choice} argument, such as {@code 0#none|1#one|1<more}. The JDK
 * and ICU have the same rules for its limits, so both parsers use this class.
 */
final class ChoiceRangesBuilder {
  static final String SEPARATORS = "#<\u2264";
  private static final String INFINITY = "\u221E";

  private final TextSpan span;
  private final PatternParseContext context;
  private final List<Double> limits = new ArrayList<>();
  private final List<Text> texts = new ArrayList<>();

  ChoiceRangesBuilder(TextSpan span, PatternParseContext context) {
    this.span = span;
    this.context = context;
  }

  void add(String number, char separator, Text text) throws InvalidInputException {
    double limit = parseLimit(number.trim());
    limit = separator == '<' && Double.isFinite(limit) ? Math.nextUp(limit) : limit;
    if (!limits.isEmpty() && limit <= limits.get(limits.size() - 1)) {
      throw error("has " + number.trim() + separator + " after an equal or higher limit");
    }
    limits.add(limit);
    texts.add(text);
  }

  private double parseLimit(String number) throws InvalidInputException {
    double limit;
    try {
      limit = Double.parseDouble(number.replace(INFINITY, "Infinity"));
    } catch (NumberFormatException e) {
      limit = Double.NaN;
    }
    if (Double.isNaN(limit)) {
      throw error("has \"" + number + "\" where a number is expected");
    }
    return limit;
  }

  InvalidInputException error(String cause) {
    return context.error(MessagePatternProblems.INVALID_CHOICE, span.source(), span.start(), cause);
  }

  /**
   * Returns the choice as a segment. Each text applies up to the limit of the next one, so the
   * first text also applies to numbers below its own limit.
   */
  Segment.Plural toSegment(int argument, String name, TextSpan fullSpan)
      throws InvalidInputException {
    if (texts.isEmpty()) {
      throw error("is empty");
    }
    int last = texts.size() - 1;
    return new Segment.Plural(
        argument,
        MessagePatternStyle.of(MessagePatternStyle.Kind.CHOICE),
        name,
        true,
        fullSpan,
        true,
        IntStream.range(0, last)
            .mapToObj(i -> new Segment.Case(limits.get(i + 1).toString(), texts.get(i)))
            .toList(),
        Map.of(PluralCategory.OTHER, texts.get(last)));
  }
}
