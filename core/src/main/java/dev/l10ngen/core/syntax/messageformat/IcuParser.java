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
import java.util.regex.Pattern;

/**
 * Parses a pattern as ICU's {@code MessageFormat} does, except that an apostrophe that hides a
 * placeholder by mistake is reported and kept as a literal.
 */
public final class IcuParser {
  private static final String SUPPORTED_TYPES =
      "number, date, time, plural, selectordinal, select or choice";

  private static final Pattern ICU_ONLY_NUMBER_PATTERN = Pattern.compile("[@*1-9]");

  private final IcuScanner scanner;
  private final PatternParseContext context;
  private final IcuArgumentPositions argumentPositions;
  private final IcuApostropheReader apostropheReader;
  private int depth;

  /** An argument's position and name, and the offset of its opening brace. */
  private record ArgumentHeader(int argument, String name, int start) {}

  private IcuParser(SourceText source, PatternParseContext context, int reservedPositions) {
    this.scanner = new IcuScanner(source);
    this.context = context;
    this.argumentPositions = new IcuArgumentPositions(context, reservedPositions);
    this.apostropheReader = new IcuApostropheReader(scanner, context);
  }

  public static Text parse(SourceText source, PatternParseContext context)
      throws InvalidInputException {
    IcuParser parser = new IcuParser(source, context, 0);
    Text text = parser.parseMessage("", Optional.empty()).toText(source);
    int reservedPositions = parser.argumentPositions.positionsToReserve();
    return reservedPositions == 0
        ? text
        : new IcuParser(source, context, reservedPositions)
            .parseMessage("", Optional.empty())
            .toText(source);
  }

  /**
   * Parses up to one of the {@code terminators}, or to the end of the pattern.
   *
   * @param count the placeholder that {@code #} represents, or empty outside a plural
   */
  private PatternTextBuilder parseMessage(String terminators, Optional<Segment.Placeholder> count)
      throws InvalidInputException {
    PatternTextBuilder builder = new PatternTextBuilder();
    while (!scanner.isAtEnd() && terminators.indexOf(scanner.text.charAt(scanner.offset)) < 0) {
      char c = scanner.text.charAt(scanner.offset);
      if (c == '\'') {
        apostropheReader.read("{}" + terminators + (count.isPresent() ? "#" : ""), builder);
      } else if (c == '{') {
        parseBraces(builder);
      } else if (c == '#' && count.isPresent()) {
        Segment.Placeholder number = count.get();
        TextSpan span = new TextSpan(scanner.sourceText, scanner.offset, ++scanner.offset);
        builder.add(
            new Segment.Placeholder(number.argument(), number.style(), number.name(), true, span));
      } else {
        builder.add(c);
        scanner.offset++;
      }
    }
    return builder;
  }

  private void parseBraces(PatternTextBuilder builder) throws InvalidInputException {
    String variable = ForeignVariables.findInIcuPatternAt(scanner.text, scanner.offset, context);
    variable.chars().forEach(c -> builder.add((char) c));
    scanner.offset += variable.length();
    if (variable.isEmpty()) {
      builder.add(parseArgument());
    }
  }

  private Segment.ArgumentUse parseArgument() throws InvalidInputException {
    int start = scanner.offset++;
    String word = scanner.readWord();
    ArgumentHeader header =
        new ArgumentHeader(
            argumentPositions.assignPosition(word, scanner.sourceText, start),
            IcuArgumentPositions.nameOf(word),
            start);
    if (scanner.accept("}")) {
      return createPlaceholder(header, MessagePatternStyle.of(Kind.ICU_BARE));
    }
    if (!scanner.accept(",")) {
      throw error(
          scanner.isAtEnd()
              ? MessagePatternProblems.UNCLOSED_BRACE
              : MessagePatternProblems.INVALID_ARGUMENT_NAME,
          header);
    }
    String rawType = scanner.readWord();
    String type = JdkStyleParser.normalizeKeyword(rawType);
    return switch (type) {
      case "number", "date", "time" -> parseStyledArgument(header, type);
      case "plural" -> parsePluralOrSelect(header, type, Kind.PLURAL);
      case "selectordinal" -> parsePluralOrSelect(header, type, Kind.ORDINAL);
      case "select" -> parsePluralOrSelect(header, type, Kind.SELECT);
      case "choice" -> parseChoice(header);
      default -> throw error(MessagePatternProblems.UNKNOWN_TYPE, header, rawType, SUPPORTED_TYPES);
    };
  }

  private Segment.Placeholder parseStyledArgument(ArgumentHeader header, String type)
      throws InvalidInputException {
    Optional<String> style =
        scanner.accept("}")
            ? Optional.of("")
            : scanner.accept(",") ? scanner.readStyle() : Optional.empty();
    if (style.isEmpty()) {
      throw error(MessagePatternProblems.UNCLOSED_BRACE, header);
    }
    String styleName = JdkStyleParser.normalizeKeyword(style.get());
    if (type.equals("number") && (styleName.isEmpty() || styleName.equals("integer"))) {
      NumberOptions numberOptions =
          styleName.isEmpty() ? NumberOptions.DEFAULT : new NumberOptions(0, 0, 0);
      return createPlaceholder(header, new MessagePatternStyle(Kind.ICU_NUMBER, "", numberOptions));
    }
    if (type.equals("number")
        && ICU_ONLY_NUMBER_PATTERN.matcher(styleName.replaceAll("'[^']*+'", "")).find()) {
      context.reportOnce(
          MessagePatternProblems.UNSUPPORTED_ICU_NUMBER_PATTERN,
          scanner.sourceText,
          header.start(),
          style.get().strip());
    }
    return createPlaceholder(
        header, JdkStyleParser.parse(type, style.get(), scanner.spanFrom(header.start()), context));
  }

  private Segment.Plural parsePluralOrSelect(ArgumentHeader header, String type, Kind kind)
      throws InvalidInputException {
    if (!scanner.accept(",")) {
      throw error(MessagePatternProblems.INVALID_CASE, header, type);
    }
    boolean isNumeric = kind != Kind.SELECT;
    double offset = isNumeric && scanner.accept("offset:") ? parseNumber(header, type) : 0;
    MessagePatternStyle countStyle =
        new MessagePatternStyle(Kind.ICU_NUMBER, "", NumberOptions.DEFAULT.withOffset(offset));
    Optional<Segment.Placeholder> count =
        Optional.of(createPlaceholder(header, countStyle)).filter(it -> isNumeric);
    IcuCasesBuilder cases = new IcuCasesBuilder(kind);
    while (!scanner.accept("}")) {
      String selector =
          isNumeric && scanner.accept("=")
              ? Segment.Case.exactSelector(parseNumber(header, type))
              : scanner.readWord();
      if (selector.isEmpty() || !scanner.accept("{")) {
        throw error(
            scanner.isAtEnd()
                ? MessagePatternProblems.UNCLOSED_BRACE
                : MessagePatternProblems.INVALID_CASE,
            header,
            type);
      }
      if (isNumeric && !selector.startsWith("=") && PluralCategory.of(selector).isEmpty()) {
        context.report(
            MessagePatternProblems.UNKNOWN_CATEGORY,
            scanner.sourceText,
            scanner.offset - 1,
            selector);
      }
      cases.add(selector, parseVariant(header, "}", count));
      scanner.offset++;
    }
    return cases
        .toSegment(header.argument(), header.name(), offset, scanner.spanFrom(header.start()))
        .orElseThrow(() -> error(MessagePatternProblems.MISSING_OTHER_CASE, header, type));
  }

  private double parseNumber(ArgumentHeader header, String type) throws InvalidInputException {
    String number = scanner.readNumber();
    if (number.isEmpty()) {
      throw error(MessagePatternProblems.INVALID_CASE, header, type);
    }
    return Double.parseDouble(number);
  }

  private Segment.Plural parseChoice(ArgumentHeader header) throws InvalidInputException {
    ChoiceRangesBuilder ranges = new ChoiceRangesBuilder(scanner.spanFrom(header.start()), context);
    boolean hasNext = scanner.accept(",");
    while (hasNext) {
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
          parseVariant(header, "|}", Optional.empty()));
      hasNext = scanner.text.charAt(scanner.offset++) == '|';
    }
    return ranges.toSegment(header.argument(), header.name(), scanner.spanFrom(header.start()));
  }

  /**
   * Parses the text of one case, which starts after the delimiter that was just consumed and ends
   * before one of the {@code terminators}.
   */
  private Text parseVariant(
      ArgumentHeader header, String terminators, Optional<Segment.Placeholder> count)
      throws InvalidInputException {
    int start = scanner.offset;
    context.enterCase(++depth, scanner.sourceText, header.start());
    PatternTextBuilder builder = parseMessage(terminators, count);
    depth--;
    if (scanner.isAtEnd()) {
      throw error(MessagePatternProblems.UNCLOSED_BRACE, header);
    }
    return builder.toText(
        new SourceText(
            scanner.text.substring(start, scanner.offset),
            scanner.sourceText.positionOfChar(start - 1)));
  }

  private Segment.Placeholder createPlaceholder(ArgumentHeader header, MessagePatternStyle style) {
    return new Segment.Placeholder(
        header.argument(), style, header.name(), true, scanner.spanFrom(header.start()));
  }

  private InvalidInputException error(
      Problem problem, ArgumentHeader header, Object... extraArguments) {
    return context.error(problem, scanner.sourceText, header.start(), extraArguments);
  }
}
