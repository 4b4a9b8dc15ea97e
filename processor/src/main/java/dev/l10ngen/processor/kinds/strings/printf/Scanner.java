package dev.l10ngen.processor.kinds.strings.printf;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Splits a format string by the grammar {@code %[n$][flags][width][.precision][length]c}. */
final class Scanner {
  /** Chinese and Japanese keyboards type this one. */
  static final char FULL_WIDTH_PERCENT = '\uFF05';

  private final Quote quote;
  private final String text;
  private final Grammar grammar;
  private final Prose prose;
  private int next;

  private Scanner(Quote quote, Grammar grammar) {
    this.quote = quote;
    this.text = quote.text();
    this.grammar = grammar;
    this.prose = new Prose(text, grammar.asReleased());
  }

  static List<Token> scan(Quote quote, Grammar grammar) throws Refusal {
    return new Scanner(quote, grammar).tokens();
  }

  static boolean isPercent(char c) {
    return c == '%' || c == FULL_WIDTH_PERCENT;
  }

  private List<Token> tokens() throws Refusal {
    List<Token> tokens = new ArrayList<>();
    StringBuilder literal = new StringBuilder();
    BitSet markup = grammar.asReleased() ? new BitSet(0) : Inflection.marksIn(text);
    for (next = markup.nextClearBit(0); next < text.length(); next = markup.nextClearBit(next)) {
      int start = next;
      char c = text.charAt(next++);
      Token token = null;
      if (isPercent(c) && !(c == '%' && accept("%"))) {
        token = afterPercent(start);
      }
      if (token == null) {
        literal.append(c);
      } else {
        flush(literal, tokens);
        tokens.add(token);
      }
    }
    flush(literal, tokens);
    return tokens;
  }

  private static void flush(StringBuilder literal, List<Token> tokens) {
    if (!literal.isEmpty()) {
      tokens.add(new Token.Done(new Segment.Literal(literal.toString())));
      literal.setLength(0);
    }
  }

  private @Nullable Token afterPercent(int start) throws Refusal {
    Token token = placeholder(start);
    if (token != null) {
      return token;
    }
    next = start + 1;
    return text.charAt(start) == '%' ? new Token.Done(new Segment.LooseSign(span(start))) : null;
  }

  private @Nullable Token placeholder(int start) throws Refusal {
    if (grammar.dialect() == Dialect.CATALOG && accept("arg")) {
      return new Token.Count(span(start));
    }
    boolean spaced = accept(" ");
    int position = position();
    if (position == 0) {
      return null;
    }
    spaced |= position > 0 && accept(" ");
    position = Math.max(position, 0);
    String name = grammar.dialect() == Dialect.CATALOG ? enclosed("(", ')') : "";
    String variable = enclosed("#@", '@');
    Set<Specifier.Flag> flags = flags();
    Amount width = amount(Amount.ABSENT);
    Amount precision = accept(".") ? amount(new Amount.Fixed(0)) : Amount.ABSENT;
    if (variable.isEmpty()) {
      variable = enclosed("#@", '@');
    }
    if (variable.isEmpty() && flags.contains(Specifier.Flag.ALTERNATE) && !grammar.asReleased()) {
      variable = enclosed("@", '@');
    }
    if (!variable.isEmpty()) {
      Limit.ARGUMENTS.check(position, quote.position());
      return new Token.Reference(span(start), position, variable);
    }
    boolean wide = length();
    Optional<Conversion> conversion =
        next < text.length() ? Conversion.of(text.charAt(next++)) : Optional.empty();
    if (conversion.isEmpty()) {
      return null;
    }
    Specifier specifier = new Specifier(flags, width, precision, wide, conversion.get());
    Token.Slot slot = new Token.Slot(span(start), position, name, specifier);
    return prose.claims(slot, spaced) ? null : withinLimits(slot);
  }

  private Token withinLimits(Token.Slot slot) throws Refusal {
    for (Amount amount : List.of(slot.specifier().width(), slot.specifier().precision())) {
      if (amount instanceof Amount.Fixed fixed && fixed.value() > Limit.WIDTH.most()) {
        throw new Refusal(Limit.WIDTH.exceededAt(slot.span().position()));
      }
    }
    return slot;
  }

  /** The {@code n} of {@code n$}, or -1 when there is none. */
  private int position() {
    int start = next;
    int number = number();
    if (number >= 0 && accept("$")) {
      return number;
    }
    next = start;
    return -1;
  }

  /** A name between the two marks; or "", with nothing consumed. */
  private String enclosed(String open, char close) {
    if (!text.startsWith(open, next)) {
      return "";
    }
    int start = next + open.length();
    int end = start;
    while (end < text.length() && text.charAt(end) != close && !isPercent(text.charAt(end))) {
      end++;
    }
    if (end == start || end == text.length() || text.charAt(end) != close) {
      return "";
    }
    next = end + 1;
    return text.substring(start, end);
  }

  private Set<Specifier.Flag> flags() {
    Set<Specifier.Flag> flags = EnumSet.noneOf(Specifier.Flag.class);
    int before = -1;
    while (before != next) {
      before = next;
      for (Specifier.Flag flag : Specifier.Flag.values()) {
        if (next < text.length() && text.charAt(next) == flag.symbol()) {
          flags.add(flag);
          next++;
        }
      }
    }
    return flags.isEmpty() ? Set.of() : Collections.unmodifiableSet(flags);
  }

  private Amount amount(Amount otherwise) {
    if (accept("*")) {
      return new Amount.FromArgument(Math.max(position(), 0));
    }
    int number = number();
    return number < 0 ? otherwise : new Amount.Fixed(number);
  }

  private boolean length() {
    if (accept("ll") || accept("l") || accept("q") || accept("z") || accept("t") || accept("j")) {
      return true;
    }
    if (!accept("hh") && !accept("h")) {
      accept("L");
    }
    return false;
  }

  /** The digits here, held below overflow; or -1. */
  private int number() {
    int number = -1;
    while (next < text.length() && Prose.isDigit(text.charAt(next))) {
      number = Math.min(Math.max(number, 0) * 10 + (text.charAt(next++) - '0'), 100_000_000);
    }
    return number;
  }

  private boolean accept(String expected) {
    boolean found = text.startsWith(expected, next);
    next += found ? expected.length() : 0;
    return found;
  }

  private Span span(int start) {
    return new Span(quote, start, next);
  }
}
