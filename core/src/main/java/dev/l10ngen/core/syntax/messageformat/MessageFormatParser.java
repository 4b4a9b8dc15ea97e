package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.TextSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a pattern as {@code java.text.MessageFormat} does, but for apostrophes that are slips. */
public final class MessageFormatParser {
  // Bean Validation fills these in before Spring formats the text, and a build does so with
  // ${name}.
  private static final Pattern EXTERNAL_PLACEHOLDER =
      Pattern.compile(
          "\\{(?:min|max|value|regexp|integer|fraction|inclusive)}|(?<=\\$)\\{\\p{L}[\\w.-]*+}");

  private final SourceText sourceText;
  private final String text;
  private final PatternParseContext context;
  private final MessageFormatApostropheDetector apostropheDetector;
  private final int depth;

  private MessageFormatParser(SourceText quote, PatternParseContext reading, int depth) {
    this.sourceText = quote;
    this.text = quote.text();
    this.context = reading;
    this.apostropheDetector = new MessageFormatApostropheDetector(text, reading);
    this.depth = depth;
  }

  public static Text parse(SourceText quote, PatternParseContext reading)
      throws InvalidInputException {
    return new MessageFormatParser(quote, reading, 0).parseMessage();
  }

  private Text parseMessage() throws InvalidInputException {
    PatternTextBuilder pieces = new PatternTextBuilder();
    boolean quoted = false;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      int next = at + 1;
      if (text.startsWith("''", at)) {
        pieces.add(c);
        next++;
      } else if (c == '\'' && (quoted || !reportIfApostropheMistake(at))) {
        quoted = !quoted;
      } else if (c == '{' && !quoted && !isExternalPlaceholder(at)) {
        Segment.ArgumentUse use = parseArgument(at);
        pieces.add(use);
        next = use.span().end();
      } else {
        pieces.add(c);
      }
      at = next;
    }
    return pieces.toText(sourceText);
  }

  private boolean isExternalPlaceholder(int at) {
    Matcher name = EXTERNAL_PLACEHOLDER.matcher(text).useTransparentBounds(true);
    return name.region(at, text.length()).lookingAt() && context.baseTextContains(name.group());
  }

  private boolean reportIfApostropheMistake(int at) {
    Optional<String> hidden = apostropheDetector.findMistakeAt(at);
    hidden.ifPresent(
        it -> context.reportLoneApostrophe(sourceText, at, it, apostropheEscapeHint(depth)));
    return hidden.isPresent();
  }

  /** A choice takes one level of quotes away, and so does the pattern in it. */
  private static String apostropheEscapeHint(int depth) {
    return "''".repeat(1 << depth) + (depth == 0 ? "" : " in this part of the choice");
  }

  private Segment.ArgumentUse parseArgument(int start) throws InvalidInputException {
    List<Integer> ends = findFieldEnds(start);
    TextSpan span = new TextSpan(sourceText, start, ends.get(ends.size() - 1) + 1);
    int argument = parsePosition(text.substring(start + 1, ends.get(0)), span);
    String written = ends.size() < 2 ? "" : text.substring(ends.get(0) + 1, ends.get(1));
    String style = ends.size() < 3 ? "" : text.substring(ends.get(1) + 1, ends.get(2));
    String type = JdkStyleParser.normalizeKeyword(written);
    return switch (type) {
      case "" ->
          new Segment.Placeholder(
              argument, MessagePatternStyle.of(MessagePatternStyle.Kind.BARE), "", true, span);
      case "number", "date", "time" ->
          new Segment.Placeholder(
              argument, JdkStyleParser.parse(type, style, span, context), "", true, span);
      case "choice" -> parseChoice(argument, span.end() - 1 - style.length(), span);
      default ->
          throw context.error(
              MessagePatternProblems.UNKNOWN_TYPE,
              sourceText,
              start,
              written.trim(),
              "number, date, time or choice");
    };
  }

  /** The commas after an argument's number and type, and its closing brace. */
  private List<Integer> findFieldEnds(int start) throws InvalidInputException {
    List<Integer> ends = new ArrayList<>();
    boolean quoted = false;
    boolean choice = false;
    int open = 0;
    for (int at = start + 1; at < text.length(); at++) {
      char c = text.charAt(at);
      if (quoted || c == '\'') {
        quoted = quoted ? c != '\'' : !(choice && apostropheDetector.isInsideWord(at));
      } else if (c == ',' && ends.size() < 2) {
        choice =
            !ends.isEmpty()
                && JdkStyleParser.normalizeKeyword(text.substring(ends.get(0) + 1, at))
                    .equals("choice");
        ends.add(at);
      } else if (c == '{') {
        open++;
      } else if (c == '}' && open-- == 0) {
        ends.add(at);
        return ends;
      }
    }
    throw context.error(MessagePatternProblems.UNCLOSED_BRACE, sourceText, start);
  }

  private int parsePosition(String number, TextSpan span) throws InvalidInputException {
    long index;
    try {
      index = Long.parseLong(number);
    } catch (NumberFormatException e) {
      index = -1;
    }
    if (index < 0) {
      String shown = DisplayText.truncate(span.text(), 40);
      throw context.error(
          MessagePatternProblems.INVALID_ARGUMENT_NUMBER, sourceText, span.start(), shown);
    }
    context.checkLimit(InputLimit.ARGUMENTS, Math.max(index, index + 1), sourceText, span.start());
    return (int) index + 1;
  }

  private Segment.Plural parseChoice(int argument, int start, TextSpan span)
      throws InvalidInputException {
    ChoiceRangesBuilder ranges = new ChoiceRangesBuilder(span, context);
    int end = span.end() - 1;
    int at = start;
    while (at < end) {
      StringBuilder number = new StringBuilder();
      int separator = unquote(at, end, ChoiceRangesBuilder.SEPARATORS + "|", number);
      if (separator == end) {
        if (!number.toString().isBlank()) {
          context.report(
              MessagePatternProblems.MISSING_CHOICE_LIMIT, sourceText, span.start(), number);
        }
        break;
      }
      if (text.charAt(separator) == '|') {
        throw ranges.error("has no limit before \"" + number + "\"");
      }
      context.enterCase(depth + 1, sourceText, span.start());
      StringBuilder part = new StringBuilder();
      at = unquote(separator + 1, end, "|", part) + 1;
      SourceText source = new SourceText(part.toString(), sourceText.positionOfChar(separator));
      ranges.add(
          number.toString(),
          text.charAt(separator),
          part.indexOf("{") < 0
              ? Text.literal(source, MessagePatternSyntax.INSTANCE)
              : new MessageFormatParser(source, context, depth + 1).parseMessage());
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
      } else if (!quoted && apostropheDetector.isMistakeInChoice(at)) {
        context.reportLoneApostrophe(
            sourceText, at, "", "'', or '''' if its part of the choice has an argument");
        out.append(c);
      } else {
        quoted = !quoted;
      }
      at++;
    }
    return at;
  }
}
