package dev.l10ngen.processor.kinds.strings.printf;

import dev.l10ngen.processor.findings.Finding;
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
import java.util.function.Predicate;

/** Turns format strings into texts whose every placeholder knows its argument. */
public final class FormatParser {

  private final Map<String, Variable> variables;
  private final Grammar grammar;
  private final List<Finding> slips;
  private final List<String> expanding = new ArrayList<>();
  private int variantsMade;
  private long charactersMade;

  /**
   * A parser for one entry, whose texts may use these variables.
   *
   * @param slips gets what is wrong in a text whose meaning is plain all the same
   */
  public FormatParser(Map<String, Variable> variables, Grammar grammar, List<Finding> slips) {
    this.variables = variables;
    this.grammar = grammar;
    this.slips = slips;
  }

  /** A text that has no variables. */
  public static Text parse(Quote quote, Grammar grammar, List<Finding> slips) throws Refusal {
    String text = quote.text();
    boolean plain =
        text.indexOf('%') < 0
            && text.indexOf(Scanner.FULL_WIDTH_PERCENT) < 0
            && !text.contains(Inflection.OPENING);
    return plain ? literal(quote) : new FormatParser(Map.of(), grammar, slips).parse(quote);
  }

  public static Text parse(Quote quote, Dialect dialect) throws Refusal {
    return parse(quote, Grammar.of(dialect), new ArrayList<>(0));
  }

  /** The quote as it stands, with no placeholders. */
  public static Text literal(Quote quote) {
    return Text.literal(quote, FormatWriter.PRINTF);
  }

  /** A key as a format, if it is one. It is only a name, so nothing has to make sense of it. */
  public static Text parseKey(Quote key, boolean asReleased) {
    try {
      return parse(key, new Grammar(Dialect.CATALOG, asReleased, Map.of()), new ArrayList<>(0));
    } catch (Refusal notAFormat) {
      return literal(key);
    }
  }

  public Text parse(Quote quote) throws Refusal {
    Text text = withoutIdleVariables(text(quote, Numbering.ofText(grammar.named())));
    Inflection.ofNumber(text).ifPresent(slips::add);
    return text;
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
      uses.addAll(parseKey(key, grammar.asReleased()).uses());
    }
    Optional<Segment.Use> count =
        uses.stream()
            .filter(FormatParser::isNumber)
            .min(Comparator.comparingInt(Segment.Use::argument));
    Segment plural =
        new Segment.Plural(
            count.map(Segment.Use::argument).orElse(free),
            count.map(Segment.Use::style).orElse(ValueTypes.WHOLE_NUMBER),
            "",
            false,
            startOf(other.source()),
            false,
            List.of(),
            variants);
    return other.with(List.of(plural));
  }

  /** An empty span that stands at the text, or at the placeholder that opens it. */
  private static Span startOf(Quote quote) {
    String text = quote.text();
    int at = !text.isEmpty() && Scanner.isPercent(text.charAt(0)) ? 0 : text.length();
    return new Span(quote, at, at);
  }

  /**
   * Some apps pass over an argument that is no number with a variable whose variants are all empty.
   */
  private static Text withoutIdleVariables(Text text) {
    List<Segment> kept = new ArrayList<>(text.segments());
    boolean changed =
        kept.removeIf(
            segment ->
                segment instanceof Segment.Plural plural
                    && plural.variants().values().stream().allMatch(it -> it.segments().isEmpty())
                    && text.uses().stream()
                        .anyMatch(use -> use.argument() == plural.argument() && !isNumber(use)));
    return changed ? text.with(kept) : text;
  }

  private static boolean isNumber(Segment.Use use) {
    return use.style().type().isNumber();
  }

  private Text text(Quote quote, Numbering numbering) throws Refusal {
    List<Segment> segments = new ArrayList<>();
    for (Token token : Scanner.scan(quote, grammar)) {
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
    List<Token> other =
        Scanner.scan(
            Objects.requireNonNull(variable.variants().get(PluralCategory.OTHER)), grammar);
    List<Token.Slot> slots =
        other.stream().filter(Token.Slot.class::isInstance).map(Token.Slot.class::cast).toList();
    Specifier declared = ValueTypes.of(variable, slots, slips);
    int stated = variable.argument() > 0 ? variable.argument() : reference.position();
    int leading = stated > 0 ? 0 : Numbering.slotsBeforeCount(slots, declared);
    int given = numbering.variable(reference, declared, stated, leading);
    int argument = Numbering.countAmong(slots, declared, given);
    if (argument != given) {
      slips.add(
          FormatProblems.COUNT_ELSEWHERE.at(
              reference.span().position(), variable.name(), given, argument));
    }
    Predicate<String> sharesCount =
        grammar.asReleased() ? name -> false : Numbering.sharingCount(other);
    Map<PluralCategory, Text> variants = new EnumMap<>(PluralCategory.class);
    for (Map.Entry<PluralCategory, Quote> variant : variable.variants().entrySet()) {
      charactersMade += variant.getValue().text().length();
      Limit.PLURAL_VARIANTS.check(++variantsMade, variable.position());
      Limit.PLURAL_LENGTH.check(charactersMade, variable.position());
      Numbering inner = numbering.ofVariant(argument, declared, leading, sharesCount);
      variants.put(variant.getKey(), text(variant.getValue(), inner));
    }
    expanding.remove(expanding.size() - 1);
    return new Segment.Plural(
        argument,
        shownAs(declared, argument, Objects.requireNonNull(variants.get(PluralCategory.OTHER))),
        variable.name(),
        stated > 0 || argument != given,
        reference.span(),
        variable.exact(),
        List.of(),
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

  /** The digits shown choose the category, so {@code %.1f} in the text outranks the type "f". */
  private static Style shownAs(Specifier declared, int argument, Text other) {
    return other.uses().stream()
        .filter(use -> use.argument() == argument)
        .map(Segment.Use::style)
        .filter(
            shown ->
                shown.type() == declared.type()
                    && declared.conversion() != Conversion.NUMBER_OBJECT)
        .findFirst()
        .orElse(declared);
  }
}
