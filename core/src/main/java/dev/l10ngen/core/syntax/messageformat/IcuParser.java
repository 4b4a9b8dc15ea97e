package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.TextSpan;
import dev.l10ngen.core.syntax.messageformat.MessagePatternStyle.Kind;
import dev.l10ngen.core.syntax.messageformat.MessagePatternStyle.NumberOptions;
import java.util.Optional;

/** Reads a pattern as ICU's {@code MessageFormat} does, but for apostrophes that are slips. */
public final class IcuParser {
  private static final String SUPPORTED_TYPES =
      "number, date, time, plural, selectordinal, select or choice";

  private final IcuScanner scanner;
  private final PatternParseContext context;
  private final IcuArgumentPositions argumentPositions;
  private final IcuApostropheReader apostropheReader;
  private int depth;

  /** An argument, and the place of its opening brace. */
  private record ArgumentHeader(int argument, String name, int start) {}

  private IcuParser(SourceText quote, PatternParseContext reading, int numbered) {
    this.scanner = new IcuScanner(quote);
    this.context = reading;
    this.argumentPositions = new IcuArgumentPositions(reading, numbered);
    this.apostropheReader = new IcuApostropheReader(scanner, reading);
  }

  public static Text parse(SourceText quote, PatternParseContext reading)
      throws InvalidInputException {
    IcuParser parser = new IcuParser(quote, reading, 0);
    Text text = parser.parseMessage("", Optional.empty()).toText(quote);
    int numbered = parser.argumentPositions.positionsToReserve();
    return numbered == 0
        ? text
        : new IcuParser(quote, reading, numbered).parseMessage("", Optional.empty()).toText(quote);
  }

  /** Reads up to one of the stops. {@code count} is what a number sign shows. */
  private PatternTextBuilder parseMessage(String stops, Optional<Segment.Placeholder> count)
      throws InvalidInputException {
    PatternTextBuilder pieces = new PatternTextBuilder();
    while (!scanner.isAtEnd() && stops.indexOf(scanner.text.charAt(scanner.offset)) < 0) {
      char c = scanner.text.charAt(scanner.offset);
      if (c == '\'') {
        apostropheReader.read("{}" + stops + (count.isPresent() ? "#" : ""), pieces);
      } else if (c == '{') {
        pieces.add(parseArgument());
      } else if (c == '#' && count.isPresent()) {
        Segment.Placeholder number = count.get();
        TextSpan sign = new TextSpan(scanner.sourceText, scanner.offset, ++scanner.offset);
        pieces.add(
            new Segment.Placeholder(number.argument(), number.style(), number.name(), true, sign));
      } else {
        pieces.add(c);
        scanner.offset++;
      }
    }
    return pieces;
  }

  private Segment.ArgumentUse parseArgument() throws InvalidInputException {
    int start = scanner.offset++;
    String word = scanner.readWord();
    ArgumentHeader head =
        new ArgumentHeader(
            argumentPositions.assignPosition(word, scanner.sourceText, start),
            IcuArgumentPositions.nameOf(word),
            start);
    if (scanner.accept("}")) {
      return createPlaceholder(head, MessagePatternStyle.of(Kind.ICU_BARE));
    }
    if (!scanner.accept(",")) {
      throw error(
          scanner.isAtEnd()
              ? MessagePatternProblems.UNCLOSED_BRACE
              : MessagePatternProblems.INVALID_ARGUMENT_NAME,
          head);
    }
    String written = scanner.readWord();
    String type = JdkStyleParser.normalizeKeyword(written);
    return switch (type) {
      case "number", "date", "time" -> parseStyledArgument(head, type);
      case "plural" -> parsePluralOrSelect(head, type, Kind.PLURAL);
      case "selectordinal" -> parsePluralOrSelect(head, type, Kind.ORDINAL);
      case "select" -> parsePluralOrSelect(head, type, Kind.SELECT);
      case "choice" -> parseChoice(head);
      default -> throw error(MessagePatternProblems.UNKNOWN_TYPE, head, written, SUPPORTED_TYPES);
    };
  }

  private Segment.Placeholder parseStyledArgument(ArgumentHeader head, String type)
      throws InvalidInputException {
    Optional<String> style =
        scanner.accept("}")
            ? Optional.of("")
            : scanner.accept(",") ? scanner.readStyle() : Optional.empty();
    if (style.isEmpty()) {
      throw error(MessagePatternProblems.UNCLOSED_BRACE, head);
    }
    String name = JdkStyleParser.normalizeKeyword(style.get());
    if (type.equals("number") && (name.isEmpty() || name.equals("integer"))) {
      NumberOptions digits = name.isEmpty() ? NumberOptions.DEFAULT : new NumberOptions(0, 0, 0);
      return createPlaceholder(head, new MessagePatternStyle(Kind.ICU_NUMBER, "", digits));
    }
    return createPlaceholder(
        head, JdkStyleParser.parse(type, style.get(), scanner.spanFrom(head.start()), context));
  }

  private Segment.Plural parsePluralOrSelect(ArgumentHeader head, String type, Kind kind)
      throws InvalidInputException {
    if (!scanner.accept(",")) {
      throw error(MessagePatternProblems.INVALID_CASE, head, type);
    }
    boolean counts = kind != Kind.SELECT;
    double offset = counts && scanner.accept("offset:") ? parseNumber(head, type) : 0;
    MessagePatternStyle shown =
        new MessagePatternStyle(Kind.ICU_NUMBER, "", NumberOptions.DEFAULT.withOffset(offset));
    Optional<Segment.Placeholder> count =
        Optional.of(createPlaceholder(head, shown)).filter(it -> counts);
    IcuCasesBuilder cases = new IcuCasesBuilder(kind);
    while (!scanner.accept("}")) {
      String selector =
          counts && scanner.accept("=")
              ? Segment.Case.exactSelector(parseNumber(head, type))
              : scanner.readWord();
      if (selector.isEmpty() || !scanner.accept("{")) {
        throw error(
            scanner.isAtEnd()
                ? MessagePatternProblems.UNCLOSED_BRACE
                : MessagePatternProblems.INVALID_CASE,
            head,
            type);
      }
      if (counts && !selector.startsWith("=") && PluralCategory.of(selector).isEmpty()) {
        context.report(
            MessagePatternProblems.UNKNOWN_CATEGORY,
            scanner.sourceText,
            scanner.offset - 1,
            selector);
      }
      cases.add(selector, parseVariant(head, "}", count));
      scanner.offset++;
    }
    return cases
        .toSegment(head.argument(), head.name(), offset, scanner.spanFrom(head.start()))
        .orElseThrow(() -> error(MessagePatternProblems.MISSING_OTHER_CASE, head, type));
  }

  private double parseNumber(ArgumentHeader head, String type) throws InvalidInputException {
    String number = scanner.readNumber();
    if (number.isEmpty()) {
      throw error(MessagePatternProblems.INVALID_CASE, head, type);
    }
    return Double.parseDouble(number);
  }

  private Segment.Plural parseChoice(ArgumentHeader head) throws InvalidInputException {
    ChoiceRangesBuilder ranges = new ChoiceRangesBuilder(scanner.spanFrom(head.start()), context);
    boolean more = scanner.accept(",");
    while (more) {
      String number =
          scanner.accept("\u221E")
              ? "\u221E"
              : scanner.accept("-\u221E") ? "-\u221E" : scanner.readNumber();
      if (!scanner.accept("#") && !scanner.accept("<") && !scanner.accept("\u2264")) {
        throw ranges.error("has a part without a limit");
      }
      ranges.add(
          number,
          scanner.text.charAt(scanner.offset - 1),
          parseVariant(head, "|}", Optional.empty()));
      more = scanner.text.charAt(scanner.offset++) == '|';
    }
    return ranges.toSegment(head.argument(), head.name(), scanner.spanFrom(head.start()));
  }

  /** The text after the sign that was just passed. It ends before a stop. */
  private Text parseVariant(ArgumentHeader head, String stops, Optional<Segment.Placeholder> count)
      throws InvalidInputException {
    int start = scanner.offset;
    context.enterCase(++depth, scanner.sourceText, head.start());
    PatternTextBuilder pieces = parseMessage(stops, count);
    depth--;
    if (scanner.isAtEnd()) {
      throw error(MessagePatternProblems.UNCLOSED_BRACE, head);
    }
    return pieces.toText(
        new SourceText(
            scanner.text.substring(start, scanner.offset),
            scanner.sourceText.positionOfChar(start - 1)));
  }

  private Segment.Placeholder createPlaceholder(ArgumentHeader head, MessagePatternStyle style) {
    return new Segment.Placeholder(
        head.argument(), style, head.name(), true, scanner.spanFrom(head.start()));
  }

  private InvalidInputException error(Problem problem, ArgumentHeader head, Object... more) {
    return context.error(problem, scanner.sourceText, head.start(), more);
  }
}
