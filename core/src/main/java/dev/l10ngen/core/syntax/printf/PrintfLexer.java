package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TextSpan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Splits a Foundation format string into literal text, plural variables and placeholders of the
 * form {@code %[n$][flags][width][.precision][length]conversion}.
 */
final class PrintfLexer {
  /** The percent sign that Chinese and Japanese keyboards produce. */
  static final char FULL_WIDTH_PERCENT = '\uFF05';

  private final SourceText sourceText;
  private final String text;
  private final PrintfParseOptions options;
  private final LiteralPercentDetector literalPercentDetector;
  private int offset;

  private PrintfLexer(SourceText sourceText, PrintfParseOptions options) {
    this.sourceText = sourceText;
    this.text = sourceText.text();
    this.options = options;
    this.literalPercentDetector = new LiteralPercentDetector(text, options);
  }

  static List<PrintfToken> tokenize(SourceText sourceText, PrintfParseOptions options)
      throws InvalidInputException {
    return new PrintfLexer(sourceText, options).scanTokens();
  }

  static boolean isPercent(char c) {
    return c == '%' || c == FULL_WIDTH_PERCENT;
  }

  private List<PrintfToken> scanTokens() throws InvalidInputException {
    List<PrintfToken> tokens = new ArrayList<>();
    StringBuilder literal = new StringBuilder();
    BitSet markup =
        options.has(PrintfFeature.INFLECTION_MARKUP)
            ? InflectionMarkup.findMarkupCharacters(text)
            : new BitSet(0);
    for (offset = markup.nextClearBit(0);
        offset < text.length();
        offset = markup.nextClearBit(offset)) {
      int start = offset;
      char c = text.charAt(offset++);
      PrintfToken token = null;
      if (isPercent(c) && !(c == '%' && accept("%"))) {
        token = scanAfterPercent(start);
      }
      if (token == null) {
        literal.append(c);
      } else {
        flushLiteral(literal, tokens);
        tokens.add(token);
      }
    }
    flushLiteral(literal, tokens);
    return tokens;
  }

  private static void flushLiteral(StringBuilder literal, List<PrintfToken> tokens) {
    if (!literal.isEmpty()) {
      tokens.add(new PrintfToken.PlainText(new Segment.Literal(literal.toString())));
      literal.setLength(0);
    }
  }

  private @Nullable PrintfToken scanAfterPercent(int start) throws InvalidInputException {
    PrintfToken token = scanPlaceholder(start);
    if (token != null) {
      return token;
    }
    offset = start + 1;
    return text.charAt(start) == '%'
        ? new PrintfToken.PlainText(new Segment.StrayMarker(spanFrom(start)))
        : null;
  }

  private @Nullable PrintfToken scanPlaceholder(int start) throws InvalidInputException {
    if (options.dialect() == PrintfDialect.CATALOG && accept("arg")) {
      return new PrintfToken.CountPlaceholder(spanFrom(start));
    }
    boolean hasSpace = accept(" ");
    int position = scanPosition();
    if (position == 0) {
      return null;
    }
    hasSpace |= position > 0 && accept(" ");
    position = Math.max(position, 0);
    String name = options.dialect() == PrintfDialect.CATALOG ? scanEnclosedName("(", ')') : "";
    String variable = scanEnclosedName("#@", '@');
    Set<PrintfSpecifier.Flag> flags = scanFlags();
    WidthOrPrecision width = scanWidthOrPrecision(WidthOrPrecision.ABSENT);
    WidthOrPrecision precision =
        accept(".") ? scanWidthOrPrecision(new WidthOrPrecision.Fixed(0)) : WidthOrPrecision.ABSENT;
    if (variable.isEmpty()) {
      variable = scanEnclosedName("#@", '@');
    }
    if (variable.isEmpty()
        && flags.contains(PrintfSpecifier.Flag.ALTERNATE)
        && options.has(PrintfFeature.MODIFIERS_IN_VARIABLES)) {
      variable = scanEnclosedName("@", '@');
    }
    if (!variable.isEmpty()) {
      InputLimit.ARGUMENTS.check(position, sourceText.position());
      return new PrintfToken.VariableReference(spanFrom(start), position, variable);
    }
    boolean hasLongModifier = scanLengthModifier();
    Optional<PrintfConversion> conversion =
        offset < text.length() ? PrintfConversion.of(text.charAt(offset++)) : Optional.empty();
    if (conversion.isEmpty()) {
      return null;
    }
    PrintfSpecifier specifier =
        new PrintfSpecifier(flags, width, precision, hasLongModifier, conversion.get());
    PrintfToken.UnresolvedPlaceholder placeholder =
        new PrintfToken.UnresolvedPlaceholder(spanFrom(start), position, name, specifier);
    return literalPercentDetector.isLiteralPercent(placeholder, hasSpace)
        ? null
        : checkLimits(placeholder);
  }

  private PrintfToken checkLimits(PrintfToken.UnresolvedPlaceholder placeholder)
      throws InvalidInputException {
    for (WidthOrPrecision size :
        List.of(placeholder.specifier().width(), placeholder.specifier().precision())) {
      if (size instanceof WidthOrPrecision.Fixed fixed && fixed.value() > InputLimit.WIDTH.max()) {
        throw new InvalidInputException(InputLimit.WIDTH.exceededAt(placeholder.span().position()));
      }
    }
    return placeholder;
  }

  /** Scans {@code n$} and returns {@code n}, or -1 if there is no position. */
  private int scanPosition() {
    int start = offset;
    int number = scanNumber();
    if (number >= 0 && accept("$")) {
      return number;
    }
    offset = start;
    return -1;
  }

  /** Scans a name between two delimiters. Returns "" and consumes nothing if there is none. */
  private String scanEnclosedName(String open, char close) {
    if (!text.startsWith(open, offset)) {
      return "";
    }
    int start = offset + open.length();
    int end = start;
    while (end < text.length() && text.charAt(end) != close && !isPercent(text.charAt(end))) {
      end++;
    }
    if (end == start || end == text.length() || text.charAt(end) != close) {
      return "";
    }
    offset = end + 1;
    return text.substring(start, end);
  }

  private Set<PrintfSpecifier.Flag> scanFlags() {
    Set<PrintfSpecifier.Flag> flags = EnumSet.noneOf(PrintfSpecifier.Flag.class);
    int before = -1;
    while (before != offset) {
      before = offset;
      for (PrintfSpecifier.Flag flag : PrintfSpecifier.Flag.values()) {
        if (offset < text.length() && text.charAt(offset) == flag.symbol()) {
          flags.add(flag);
          offset++;
        }
      }
    }
    return flags.isEmpty() ? Set.of() : Collections.unmodifiableSet(flags);
  }

  private WidthOrPrecision scanWidthOrPrecision(WidthOrPrecision defaultValue) {
    if (accept("*")) {
      return new WidthOrPrecision.FromArgument(Math.max(scanPosition(), 0));
    }
    int number = scanNumber();
    return number < 0 ? defaultValue : new WidthOrPrecision.Fixed(number);
  }

  /** Scans any length modifier, and returns whether it denotes a 64-bit integer. */
  private boolean scanLengthModifier() {
    if (accept("ll") || accept("l") || accept("q") || accept("z") || accept("t") || accept("j")) {
      return true;
    }
    if (!accept("hh") && !accept("h")) {
      accept("L");
    }
    return false;
  }

  /** Scans digits and returns their value, capped to avoid overflow, or -1 if there are none. */
  private int scanNumber() {
    int number = -1;
    while (offset < text.length() && LiteralPercentDetector.isDigit(text.charAt(offset))) {
      number = Math.min(Math.max(number, 0) * 10 + (text.charAt(offset++) - '0'), 100_000_000);
    }
    return number;
  }

  private boolean accept(String expected) {
    boolean found = text.startsWith(expected, offset);
    offset += found ? expected.length() : 0;
    return found;
  }

  private TextSpan spanFrom(int start) {
    return new TextSpan(sourceText, start, offset);
  }
}
