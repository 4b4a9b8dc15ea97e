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

/**
 * Parses a pattern as {@code java.text.MessageFormat} does, except that an apostrophe that was not
 * meant as a quote, as in {@code it's}, is reported and kept as a literal.
 */
public final class MessageFormatParser {

  private final SourceText sourceText;
  private final String text;
  private final PatternParseContext context;
  private final MessageFormatApostropheDetector apostropheDetector;
  private final int depth;

  private MessageFormatParser(SourceText sourceText, PatternParseContext context, int depth) {
    this.sourceText = sourceText;
    this.text = sourceText.text();
    this.context = context;
    this.apostropheDetector = new MessageFormatApostropheDetector(text, context);
    this.depth = depth;
  }

  public static Text parse(SourceText sourceText, PatternParseContext context)
      throws InvalidInputException {
    return new MessageFormatParser(sourceText, context, 0).parseMessage();
  }

  private Text parseMessage() throws InvalidInputException {
    PatternTextBuilder builder = new PatternTextBuilder();
    boolean quoted = false;
    int offset = 0;
    while (offset < text.length()) {
      char c = text.charAt(offset);
      int next = offset + 1;
      if (text.startsWith("''", offset)) {
        builder.add(c);
        next++;
      } else if (c == '\'' && (quoted || !reportIfApostropheMistake(offset))) {
        quoted = !quoted;
      } else if (c == '{' && !quoted) {
        next = parseBraces(offset, builder);
      } else {
        builder.add(c);
      }
      offset = next;
    }
    return builder.toText(sourceText);
  }

  /** Adds the argument or foreign variable at {@code start}, and returns its end. */
  private int parseBraces(int start, PatternTextBuilder builder) throws InvalidInputException {
    String variable = ForeignVariables.findAt(text, start, context);
    if (!variable.isEmpty()) {
      variable.chars().forEach(c -> builder.add((char) c));
      return start + variable.length();
    }
    Segment.ArgumentUse use = parseArgument(start);
    builder.add(use);
    return use.span().end();
  }

  private boolean reportIfApostropheMistake(int offset) {
    Optional<String> hiddenPlaceholder = apostropheDetector.findMistakeAt(offset);
    hiddenPlaceholder.ifPresent(
        it -> context.reportLoneApostrophe(sourceText, offset, it, apostropheEscapeHint(depth)));
    return hiddenPlaceholder.isPresent();
  }

  /**
   * Returns how to write an apostrophe inside {@code depth} choices. A choice removes one level of
   * quoting, and so does the pattern inside it, so the number doubles at each depth.
   */
  private static String apostropheEscapeHint(int depth) {
    return "''".repeat(1 << depth) + (depth == 0 ? "" : " in this part of the choice");
  }

  private Segment.ArgumentUse parseArgument(int start) throws InvalidInputException {
    List<Integer> ends = findFieldEnds(start);
    TextSpan span = new TextSpan(sourceText, start, ends.get(ends.size() - 1) + 1);
    int argument = parsePosition(text.substring(start + 1, ends.get(0)), span);
    String rawType = ends.size() < 2 ? "" : text.substring(ends.get(0) + 1, ends.get(1));
    String style = ends.size() < 3 ? "" : text.substring(ends.get(1) + 1, ends.get(2));
    String type = JdkStyleParser.normalizeKeyword(rawType);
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
              rawType.trim(),
              "number, date, time or choice, unless syntax is set to ICU");
    };
  }

  /**
   * Returns the offsets of the commas after an argument's number and type, where present, and of
   * its closing brace.
   */
  private List<Integer> findFieldEnds(int start) throws InvalidInputException {
    List<Integer> ends = new ArrayList<>();
    boolean quoted = false;
    boolean inChoice = false;
    int braceDepth = 0;
    for (int offset = start + 1; offset < text.length(); offset++) {
      char c = text.charAt(offset);
      if (quoted || c == '\'') {
        quoted = quoted ? c != '\'' : !(inChoice && apostropheDetector.isInsideWord(offset));
      } else if (c == ',' && ends.size() < 2) {
        inChoice =
            !ends.isEmpty()
                && JdkStyleParser.normalizeKeyword(text.substring(ends.get(0) + 1, offset))
                    .equals("choice");
        ends.add(offset);
      } else if (c == '{') {
        braceDepth++;
      } else if (c == '}' && braceDepth-- == 0) {
        ends.add(offset);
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
    // A number past the limit is rather a count in a regular expression, as in [0-9a-f]{128}.
    if (index < 0 || index >= InputLimit.ARGUMENTS.max()) {
      String excerpt = DisplayText.truncate(span.text(), 40);
      throw context.error(
          MessagePatternProblems.INVALID_ARGUMENT_NUMBER, sourceText, span.start(), excerpt);
    }

    return (int) index + 1;
  }

  private Segment.Plural parseChoice(int argument, int start, TextSpan span)
      throws InvalidInputException {
    ChoiceRangesBuilder ranges = new ChoiceRangesBuilder(span, context);
    int end = span.end() - 1;
    int offset = start;
    while (offset < end) {
      StringBuilder number = new StringBuilder();
      int separator = unquote(offset, end, ChoiceRangesBuilder.SEPARATORS + "|", number);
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
      offset = unquote(separator + 1, end, "|", part) + 1;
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

  /**
   * Copies text to {@code out} without its quotes, up to the first unquoted terminator, and returns
   * that terminator's offset, or {@code end} if there is none.
   */
  private int unquote(int start, int end, String terminators, StringBuilder out) {
    boolean quoted = false;
    int offset = start;
    while (offset < end && (quoted || terminators.indexOf(text.charAt(offset)) < 0)) {
      char c = text.charAt(offset);
      if (text.startsWith("''", offset)) {
        out.append(c);
        offset++;
      } else if (c != '\'') {
        if (!quoted && ChoiceRangesBuilder.SEPARATORS.indexOf(c) >= 0) {
          context.reportOnce(MessagePatternProblems.UNQUOTED_CHOICE_SYMBOL, sourceText, offset, c);
        }
        out.append(c);
      } else if (!quoted && apostropheDetector.isMistakeInChoice(offset)) {
        context.reportLoneApostrophe(
            sourceText, offset, "", "'', or '''' if its part of the choice has an argument");
        out.append(c);
      } else {
        quoted = !quoted;
      }
      offset++;
    }
    return offset;
  }
}
