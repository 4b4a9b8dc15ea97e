package dev.l10ngen.processor.kinds.strings.messageformat;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Visible;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Span;
import dev.l10ngen.processor.kinds.strings.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a pattern as {@code java.text.MessageFormat} does, but for apostrophes that are slips. */
public final class MessageFormatParser {
  // Bean Validation fills these in before Spring formats the text, and a build does so with
  // ${name}.
  private static final Pattern FILLED_IN_EARLIER =
      Pattern.compile(
          "\\{(?:min|max|value|regexp|integer|fraction|inclusive)}|(?<=\\$)\\{\\p{L}[\\w.-]*+}");

  private final Quote quote;
  private final String text;
  private final PatternReading reading;
  private final Apostrophes apostrophes;
  private final int depth;

  private MessageFormatParser(Quote quote, PatternReading reading, int depth) {
    this.quote = quote;
    this.text = quote.text();
    this.reading = reading;
    this.apostrophes = new Apostrophes(text, reading);
    this.depth = depth;
  }

  public static Text parse(Quote quote, PatternReading reading) throws Refusal {
    return new MessageFormatParser(quote, reading, 0).message();
  }

  private Text message() throws Refusal {
    Pieces pieces = new Pieces();
    boolean quoted = false;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      int next = at + 1;
      if (text.startsWith("''", at)) {
        pieces.add(c);
        next++;
      } else if (c == '\'' && (quoted || !isSlip(at))) {
        quoted = !quoted;
      } else if (c == '{' && !quoted && !isFilledInEarlier(at)) {
        Segment.Use use = argument(at);
        pieces.add(use);
        next = use.span().end();
      } else {
        pieces.add(c);
      }
      at = next;
    }
    return pieces.toText(quote);
  }

  private boolean isFilledInEarlier(int at) {
    Matcher name = FILLED_IN_EARLIER.matcher(text).useTransparentBounds(true);
    return name.region(at, text.length()).lookingAt() && reading.baseHas(name.group());
  }

  private boolean isSlip(int at) {
    Optional<String> hidden = apostrophes.slipAt(at);
    hidden.ifPresent(it -> reading.apostrophe(quote, at, it, spelling(depth)));
    return hidden.isPresent();
  }

  /** A choice takes one level of quotes away, and so does the pattern in it. */
  private static String spelling(int depth) {
    return "''".repeat(1 << depth) + (depth == 0 ? "" : " in this part of the choice");
  }

  private Segment.Use argument(int start) throws Refusal {
    List<Integer> ends = endsOfFields(start);
    Span span = new Span(quote, start, ends.get(ends.size() - 1) + 1);
    int argument = position(text.substring(start + 1, ends.get(0)), span);
    String written = ends.size() < 2 ? "" : text.substring(ends.get(0) + 1, ends.get(1));
    String style = ends.size() < 3 ? "" : text.substring(ends.get(1) + 1, ends.get(2));
    String type = JdkStyles.folded(written);
    return switch (type) {
      case "" ->
          new Segment.Placeholder(
              argument, PatternStyle.of(PatternStyle.Kind.BARE), "", true, span);
      case "number", "date", "time" ->
          new Segment.Placeholder(
              argument, JdkStyles.of(type, style, span, reading), "", true, span);
      case "choice" -> choice(argument, span.end() - 1 - style.length(), span);
      default ->
          throw reading.refusal(
              PatternProblems.UNKNOWN_TYPE,
              quote,
              start,
              written.trim(),
              "number, date, time or choice");
    };
  }

  /** The commas after an argument's number and type, and its closing brace. */
  private List<Integer> endsOfFields(int start) throws Refusal {
    List<Integer> ends = new ArrayList<>();
    boolean quoted = false;
    boolean choice = false;
    int open = 0;
    for (int at = start + 1; at < text.length(); at++) {
      char c = text.charAt(at);
      if (quoted || c == '\'') {
        quoted = quoted ? c != '\'' : !(choice && apostrophes.joinsWords(at));
      } else if (c == ',' && ends.size() < 2) {
        choice =
            !ends.isEmpty()
                && JdkStyles.folded(text.substring(ends.get(0) + 1, at)).equals("choice");
        ends.add(at);
      } else if (c == '{') {
        open++;
      } else if (c == '}' && open-- == 0) {
        ends.add(at);
        return ends;
      }
    }
    throw reading.refusal(PatternProblems.UNCLOSED, quote, start);
  }

  private int position(String number, Span span) throws Refusal {
    long index;
    try {
      index = Long.parseLong(number);
    } catch (NumberFormatException e) {
      index = -1;
    }
    if (index < 0) {
      String shown = Visible.shorten(span.text(), 40);
      throw reading.refusal(PatternProblems.NOT_A_POSITION, quote, span.start(), shown);
    }
    reading.within(Limit.ARGUMENTS, Math.max(index, index + 1), quote, span.start());
    return (int) index + 1;
  }

  private Segment.Plural choice(int argument, int start, Span span) throws Refusal {
    Ranges ranges = new Ranges(span, reading);
    int end = span.end() - 1;
    int at = start;
    while (at < end) {
      StringBuilder number = new StringBuilder();
      int separator = unquote(at, end, Ranges.SEPARATORS + "|", number);
      if (separator == end) {
        if (!number.toString().isBlank()) {
          reading.slip(PatternProblems.NO_LIMIT, quote, span.start(), number);
        }
        break;
      }
      if (text.charAt(separator) == '|') {
        throw ranges.refusal("has no limit before \"" + number + "\"");
      }
      reading.enterCase(depth + 1, quote, span.start());
      StringBuilder part = new StringBuilder();
      at = unquote(separator + 1, end, "|", part) + 1;
      Quote source = new Quote(part.toString(), quote.positionOfSign(separator));
      ranges.add(
          number.toString(),
          text.charAt(separator),
          part.indexOf("{") < 0
              ? Text.literal(source, PatternSyntax.INSTANCE)
              : new MessageFormatParser(source, reading, depth + 1).message());
    }
    return ranges.toSegment(argument, "", span);
  }

  /** Copies up to the first unquoted stop, and gives its place. */
  private int unquote(int start, int end, String stops, StringBuilder out) {
    boolean quoted = false;
    int at = start;
    while (at < end && (quoted || stops.indexOf(text.charAt(at)) < 0)) {
      char c = text.charAt(at);
      if (text.startsWith("''", at)) {
        out.append(c);
        at++;
      } else if (c != '\'') {
        out.append(c);
      } else if (!quoted && apostrophes.isSlipInChoice(at)) {
        reading.apostrophe(quote, at, "", "'', or '''' if its part of the choice has an argument");
        out.append(c);
      } else {
        quoted = !quoted;
      }
      at++;
    }
    return at;
  }
}
