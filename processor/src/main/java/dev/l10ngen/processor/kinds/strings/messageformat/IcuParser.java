package dev.l10ngen.processor.kinds.strings.messageformat;

import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.strings.messageformat.PatternStyle.Digits;
import dev.l10ngen.processor.kinds.strings.messageformat.PatternStyle.Kind;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Span;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.locale.PluralCategory;
import java.util.Optional;

/** Reads a pattern as ICU's {@code MessageFormat} does, but for apostrophes that are slips. */
public final class IcuParser {
  private static final String TYPES = "number, date, time, plural, selectordinal, select or choice";

  private final IcuScanner in;
  private final PatternReading reading;
  private final IcuArguments arguments;
  private final IcuApostrophes apostrophes;
  private int depth;

  /** An argument, and the place of its opening brace. */
  private record Head(int argument, String name, int start) {}

  private IcuParser(Quote quote, PatternReading reading, int numbered) {
    this.in = new IcuScanner(quote);
    this.reading = reading;
    this.arguments = new IcuArguments(reading, numbered);
    this.apostrophes = new IcuApostrophes(in, reading);
  }

  public static Text parse(Quote quote, PatternReading reading) throws Refusal {
    IcuParser parser = new IcuParser(quote, reading, 0);
    Text text = parser.message("", Optional.empty()).toText(quote);
    int numbered = parser.arguments.toKeep();
    return numbered == 0
        ? text
        : new IcuParser(quote, reading, numbered).message("", Optional.empty()).toText(quote);
  }

  /** Reads up to one of the stops. {@code count} is what a number sign shows. */
  private Pieces message(String stops, Optional<Segment.Placeholder> count) throws Refusal {
    Pieces pieces = new Pieces();
    while (!in.atEnd() && stops.indexOf(in.text.charAt(in.at)) < 0) {
      char c = in.text.charAt(in.at);
      if (c == '\'') {
        apostrophes.read("{}" + stops + (count.isPresent() ? "#" : ""), pieces);
      } else if (c == '{') {
        pieces.add(argument());
      } else if (c == '#' && count.isPresent()) {
        Segment.Placeholder number = count.get();
        Span sign = new Span(in.quote, in.at, ++in.at);
        pieces.add(
            new Segment.Placeholder(number.argument(), number.style(), number.name(), true, sign));
      } else {
        pieces.add(c);
        in.at++;
      }
    }
    return pieces;
  }

  private Segment.Use argument() throws Refusal {
    int start = in.at++;
    String word = in.word();
    Head head =
        new Head(arguments.positionOf(word, in.quote, start), IcuArguments.nameOf(word), start);
    if (in.accept("}")) {
      return placeholder(head, PatternStyle.of(Kind.ICU_BARE));
    }
    if (!in.accept(",")) {
      throw refusal(in.atEnd() ? PatternProblems.UNCLOSED : PatternProblems.NOT_A_NAME, head);
    }
    String written = in.word();
    String type = JdkStyles.folded(written);
    return switch (type) {
      case "number", "date", "time" -> styled(head, type);
      case "plural" -> cases(head, type, Kind.PLURAL);
      case "selectordinal" -> cases(head, type, Kind.ORDINAL);
      case "select" -> cases(head, type, Kind.SELECT);
      case "choice" -> choice(head);
      default -> throw refusal(PatternProblems.UNKNOWN_TYPE, head, written, TYPES);
    };
  }

  private Segment.Placeholder styled(Head head, String type) throws Refusal {
    Optional<String> style =
        in.accept("}") ? Optional.of("") : in.accept(",") ? in.style() : Optional.empty();
    if (style.isEmpty()) {
      throw refusal(PatternProblems.UNCLOSED, head);
    }
    String name = JdkStyles.folded(style.get());
    if (type.equals("number") && (name.isEmpty() || name.equals("integer"))) {
      Digits digits = name.isEmpty() ? Digits.USUAL : new Digits(0, 0, 0);
      return placeholder(head, new PatternStyle(Kind.ICU_NUMBER, "", digits));
    }
    return placeholder(head, JdkStyles.of(type, style.get(), in.spanFrom(head.start()), reading));
  }

  private Segment.Plural cases(Head head, String type, Kind kind) throws Refusal {
    if (!in.accept(",")) {
      throw refusal(PatternProblems.BAD_CASE, head, type);
    }
    boolean counts = kind != Kind.SELECT;
    double offset = counts && in.accept("offset:") ? number(head, type) : 0;
    PatternStyle shown = new PatternStyle(Kind.ICU_NUMBER, "", Digits.USUAL.less(offset));
    Optional<Segment.Placeholder> count =
        Optional.of(placeholder(head, shown)).filter(it -> counts);
    IcuCases cases = new IcuCases(kind);
    while (!in.accept("}")) {
      String selector =
          counts && in.accept("=") ? Segment.Case.exactly(number(head, type)) : in.word();
      if (selector.isEmpty() || !in.accept("{")) {
        throw refusal(in.atEnd() ? PatternProblems.UNCLOSED : PatternProblems.BAD_CASE, head, type);
      }
      if (counts && !selector.startsWith("=") && PluralCategory.of(selector).isEmpty()) {
        reading.slip(PatternProblems.UNKNOWN_CATEGORY, in.quote, in.at - 1, selector);
      }
      cases.add(selector, variant(head, "}", count));
      in.at++;
    }
    return cases
        .toSegment(head.argument(), head.name(), offset, in.spanFrom(head.start()))
        .orElseThrow(() -> refusal(PatternProblems.NO_OTHER, head, type));
  }

  private double number(Head head, String type) throws Refusal {
    String number = in.number();
    if (number.isEmpty()) {
      throw refusal(PatternProblems.BAD_CASE, head, type);
    }
    return Double.parseDouble(number);
  }

  private Segment.Plural choice(Head head) throws Refusal {
    Ranges ranges = new Ranges(in.spanFrom(head.start()), reading);
    boolean more = in.accept(",");
    while (more) {
      String number =
          in.accept("\u221E") ? "\u221E" : in.accept("-\u221E") ? "-\u221E" : in.number();
      if (!in.accept("#") && !in.accept("<") && !in.accept("\u2264")) {
        throw ranges.refusal("has a part without a limit");
      }
      ranges.add(number, in.text.charAt(in.at - 1), variant(head, "|}", Optional.empty()));
      more = in.text.charAt(in.at++) == '|';
    }
    return ranges.toSegment(head.argument(), head.name(), in.spanFrom(head.start()));
  }

  /** The text after the sign that was just passed. It ends before a stop. */
  private Text variant(Head head, String stops, Optional<Segment.Placeholder> count)
      throws Refusal {
    int start = in.at;
    reading.enterCase(++depth, in.quote, head.start());
    Pieces pieces = message(stops, count);
    depth--;
    if (in.atEnd()) {
      throw refusal(PatternProblems.UNCLOSED, head);
    }
    return pieces.toText(
        new Quote(in.text.substring(start, in.at), in.quote.positionOfSign(start - 1)));
  }

  private Segment.Placeholder placeholder(Head head, PatternStyle style) {
    return new Segment.Placeholder(
        head.argument(), style, head.name(), true, in.spanFrom(head.start()));
  }

  private Refusal refusal(Problem problem, Head head, Object... more) {
    return reading.refusal(problem, in.quote, head.start(), more);
  }
}
