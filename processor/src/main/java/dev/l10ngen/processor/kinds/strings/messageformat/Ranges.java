package dev.l10ngen.processor.kinds.strings.messageformat;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Span;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.locale.PluralCategory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Gathers the parts of a {@code choice}, which both syntaxes limit alike. */
final class Ranges {
  static final String SEPARATORS = "#<\u2264";
  private static final String INFINITY = "\u221E";

  private final Span span;
  private final PatternReading reading;
  private final List<Double> limits = new ArrayList<>();
  private final List<Text> texts = new ArrayList<>();

  Ranges(Span span, PatternReading reading) {
    this.span = span;
    this.reading = reading;
  }

  void add(String number, char separator, Text text) throws Refusal {
    double limit = parse(number.trim());
    limit = separator == '<' && Double.isFinite(limit) ? Math.nextUp(limit) : limit;
    if (!limits.isEmpty() && limit <= limits.get(limits.size() - 1)) {
      throw refusal("has " + number.trim() + separator + " after a limit that is no lower");
    }
    limits.add(limit);
    texts.add(text);
  }

  private double parse(String number) throws Refusal {
    double limit;
    try {
      limit = Double.parseDouble(number.replace(INFINITY, "Infinity"));
    } catch (NumberFormatException e) {
      limit = Double.NaN;
    }
    if (Double.isNaN(limit)) {
      throw refusal("has \"" + number + "\" where a number belongs");
    }
    return limit;
  }

  Refusal refusal(String cause) {
    return reading.refusal(PatternProblems.BAD_CHOICE, span.quote(), span.start(), cause);
  }

  /** Each text serves up to the next one's limit, so the first also serves what lies below it. */
  Segment.Plural toSegment(int argument, String name, Span whole) throws Refusal {
    if (texts.isEmpty()) {
      throw refusal("is empty");
    }
    int last = texts.size() - 1;
    return new Segment.Plural(
        argument,
        PatternStyle.of(PatternStyle.Kind.CHOICE),
        name,
        true,
        whole,
        true,
        IntStream.range(0, last)
            .mapToObj(i -> new Segment.Case(limits.get(i + 1).toString(), texts.get(i)))
            .toList(),
        Map.of(PluralCategory.OTHER, texts.get(last)));
  }
}
