package dev.l10ngen.processor.kinds.strings.printf;

import dev.l10ngen.processor.findings.Nearest;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Span;
import dev.l10ngen.processor.kinds.strings.model.Style;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.locale.PluralCategory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Turns format strings into texts whose every placeholder knows its argument. */
public final class FormatParser {
  private static final Specifier WHOLE_NUMBER = Specifier.plain(Conversion.SIGNED, true);

  private final Map<String, Variable> variables;
  private final Dialect dialect;
  private final List<String> expanding = new ArrayList<>();
  private int variantsMade;
  private long charactersMade;

  /** A parser for one entry, whose texts may use these variables. */
  public FormatParser(Map<String, Variable> variables, Dialect dialect) {
    this.variables = variables;
    this.dialect = dialect;
  }

  /** A text that has no variables. */
  public static Text parse(Quote quote, Dialect dialect) throws Refusal {
    if (quote.text().indexOf('%') < 0 && quote.text().indexOf(Scanner.FULL_WIDTH_PERCENT) < 0) {
      return literal(quote);
    }
    return new FormatParser(Map.of(), dialect).parse(quote);
  }

  /** The quote as it stands, with no placeholders. */
  public static Text literal(Quote quote) {
    return Text.literal(quote, FormatWriter.PRINTF);
  }

  /** A key as a format, if it is one. It is only a name, so nothing has to make sense of it. */
  public static Text parseKey(Quote key) {
    try {
      return parse(key, Dialect.CATALOG);
    } catch (Refusal notAFormat) {
      return literal(key);
    }
  }

  public Text parse(Quote quote) throws Refusal {
    return text(quote, Numbering.ofText());
  }

  /**
   * A catalog's plural, whose variants are whole texts. The first argument that is a number chooses
   * among them, wherever a translation puts it.
   */
  public Text parsePlural(Map<PluralCategory, Quote> quotes, Quote key) throws Refusal {
    Map<PluralCategory, Text> variants = new EnumMap<>(PluralCategory.class);
    for (Map.Entry<PluralCategory, Quote> variant : quotes.entrySet()) {
      variants.put(variant.getKey(), parse(variant.getValue()));
    }
    Text other = Objects.requireNonNull(variants.get(PluralCategory.OTHER));
    List<Segment.Use> uses = new ArrayList<>(other.uses());
    variants.values().forEach(variant -> uses.addAll(variant.uses()));
    int free = uses.stream().mapToInt(Segment.Use::argument).max().orElse(0) + 1;
    if (uses.stream().noneMatch(FormatParser::isNumber)) {
      // No variant shows the number, but the key that Xcode extracted has it.
      uses.addAll(parseKey(key).uses());
    }
    Optional<Segment.Use> count =
        uses.stream()
            .filter(FormatParser::isNumber)
            .min(Comparator.comparingInt(Segment.Use::argument));
    Segment plural =
        new Segment.Plural(
            count.map(Segment.Use::argument).orElse(free),
            count.map(Segment.Use::style).orElse(WHOLE_NUMBER),
            "",
            false,
            startOf(other.source()),
            variants);
    return other.with(List.of(plural));
  }

  /** An empty span that stands at the text, or at the placeholder that opens it. */
  private static Span startOf(Quote quote) {
    String text = quote.text();
    int at = !text.isEmpty() && Scanner.isPercent(text.charAt(0)) ? 0 : text.length();
    return new Span(quote, at, at);
  }

  private static boolean isNumber(Segment.Use use) {
    return use.style().type().isNumber();
  }

  private Text text(Quote quote, Numbering numbering) throws Refusal {
    List<Segment> segments = new ArrayList<>();
    for (Token token : Scanner.scan(quote, dialect)) {
      if (token instanceof Token.Done done) {
        segments.add(done.segment());
      } else if (token instanceof Token.Slot slot) {
        segments.add(numbering.placeholder(slot));
      } else if (token instanceof Token.Count count) {
        segments.addAll(numbering.count(count));
      } else {
        segments.add(plural((Token.Reference) token, numbering));
      }
    }
    return new Text(quote, List.copyOf(segments), FormatWriter.PRINTF);
  }

  private Segment plural(Token.Reference reference, Numbering numbering) throws Refusal {
    Variable variable = enter(reference);
    List<Token.Slot> slots = new ArrayList<>();
    Quote other = Objects.requireNonNull(variable.variants().get(PluralCategory.OTHER));
    for (Token token : Scanner.scan(other, dialect)) {
      if (token instanceof Token.Slot slot) {
        slots.add(slot);
      }
    }
    Specifier declared = valueType(variable, slots);
    int stated = variable.argument() > 0 ? variable.argument() : reference.position();
    int leading = stated > 0 ? 0 : Numbering.slotsBeforeCount(slots, declared);
    int argument = numbering.variable(reference, stated, leading);
    Map<PluralCategory, Text> variants = new EnumMap<>(PluralCategory.class);
    for (Map.Entry<PluralCategory, Quote> variant : variable.variants().entrySet()) {
      charactersMade += variant.getValue().text().length();
      Limit.PLURAL_VARIANTS.check(++variantsMade, variable.position());
      Limit.PLURAL_LENGTH.check(charactersMade, variable.position());
      Numbering inner = Numbering.ofVariant(argument, declared, leading);
      variants.put(variant.getKey(), text(variant.getValue(), inner));
    }
    expanding.remove(expanding.size() - 1);
    return new Segment.Plural(
        argument,
        shownAs(declared, argument, Objects.requireNonNull(variants.get(PluralCategory.OTHER))),
        variable.name(),
        stated > 0,
        reference.span(),
        variants);
  }

  private Variable enter(Token.Reference reference) throws Refusal {
    String name = reference.variable();
    Variable variable = variables.get(name);
    Span span = reference.span();
    if (variable == null) {
      String hint = Nearest.hint(name, variables.keySet());
      throw new Refusal(FormatProblems.UNDEFINED_VARIABLE.at(span.position(), span.text(), hint));
    }
    boolean cycle = expanding.contains(name);
    expanding.add(name);
    if (cycle) {
      String path = String.join(" > ", expanding);
      throw new Refusal(FormatProblems.CYCLE.at(span.position(), name, path));
    }
    if (expanding.size() > Limit.PLURAL_DEPTH.most()) {
      throw new Refusal(Limit.PLURAL_DEPTH.exceededAt(span.position()));
    }
    return variable;
  }

  private static Specifier valueType(Variable variable, List<Token.Slot> slots) throws Refusal {
    if (variable.valueType().isEmpty()) {
      return slots.stream()
          .map(Token.Slot::specifier)
          .filter(specifier -> specifier.type().isNumber())
          .findFirst()
          // Its width may be a star, which has no argument until its variant is numbered.
          .map(first -> Specifier.plain(first.conversion(), first.wide()))
          .orElse(WHOLE_NUMBER);
    }
    Quote quote = new Quote("%" + variable.valueType().strip(), variable.position());
    List<Token> tokens = Scanner.scan(quote, Dialect.FOUNDATION);
    if (tokens.size() == 1
        && tokens.get(0) instanceof Token.Slot slot
        && slot.specifier().type().isNumber()
        && !quote.text().contains("*")) {
      return slot.specifier();
    }
    throw new Refusal(
        FormatProblems.NOT_A_NUMBER.at(variable.position(), variable.name(), variable.valueType()));
  }

  /** The digits shown choose the category, so {@code %.1f} in the text outranks the type "f". */
  private static Style shownAs(Specifier declared, int argument, Text other) {
    return other.uses().stream()
        .filter(use -> use.argument() == argument)
        .map(Segment.Use::style)
        .filter(shown -> shown.type() == declared.type())
        .findFirst()
        .orElse(declared);
  }
}
