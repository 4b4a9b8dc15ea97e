package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NameSuggester;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.TextSpan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Turns format strings into texts whose every placeholder knows its argument. */
public final class PrintfParser {

  private final Map<String, PluralVariable> variables;
  private final PrintfParseOptions options;
  private final List<Finding> findings;
  private final List<String> expansionStack = new ArrayList<>();
  private int expandedVariantCount;
  private long expandedCharacterCount;

  /**
   * A parser for one entry, whose texts may use these variables.
   *
   * @param slips gets what is wrong in a text whose meaning is plain all the same
   */
  public PrintfParser(
      Map<String, PluralVariable> variables, PrintfParseOptions grammar, List<Finding> slips) {
    this.variables = variables;
    this.options = grammar;
    this.findings = slips;
  }

  /** A text that has no variables. */
  public static Text parse(SourceText quote, PrintfParseOptions grammar, List<Finding> slips)
      throws InvalidInputException {
    String text = quote.text();
    boolean plain =
        text.indexOf('%') < 0
            && text.indexOf(PrintfLexer.FULL_WIDTH_PERCENT) < 0
            && !text.contains(InflectionMarkup.OPENING);
    return plain ? literal(quote) : new PrintfParser(Map.of(), grammar, slips).parse(quote);
  }

  public static Text parse(SourceText quote, PrintfDialect dialect) throws InvalidInputException {
    return parse(quote, PrintfParseOptions.of(dialect), new ArrayList<>(0));
  }

  /** The quote as it stands, with no placeholders. */
  public static Text literal(SourceText quote) {
    return Text.literal(quote, PrintfWriter.SYNTAX);
  }

  /** A key as a format, if it is one. It is only a name, so nothing has to make sense of it. */
  public static Text parseKey(SourceText key, Set<PrintfFeature> features) {
    try {
      return parse(
          key,
          new PrintfParseOptions(PrintfDialect.CATALOG, features, Map.of()),
          new ArrayList<>(0));
    } catch (InvalidInputException notAFormat) {
      return literal(key);
    }
  }

  public Text parse(SourceText quote) throws InvalidInputException {
    Text text =
        withoutEmptyVariables(
            parseText(quote, ArgumentNumberer.forText(options.argumentsByName())));
    InflectionMarkup.checkNumberAgreement(text).ifPresent(findings::add);
    return text;
  }

  /**
   * A catalog's plural, whose variants are whole texts. The first argument that is a number chooses
   * among them, wherever a translation puts it.
   */
  public Text parsePlural(Map<PluralCategory, SourceText> quotes, SourceText key)
      throws InvalidInputException {
    Map<PluralCategory, Text> variants = new EnumMap<>(PluralCategory.class);
    for (Map.Entry<PluralCategory, SourceText> variant : quotes.entrySet()) {
      variants.put(variant.getKey(), parse(variant.getValue()));
    }
    Text other = Objects.requireNonNull(variants.get(PluralCategory.OTHER));
    List<Segment.ArgumentUse> uses = new ArrayList<>(other.argumentUses());
    variants.values().forEach(variant -> uses.addAll(variant.argumentUses()));
    int free = uses.stream().mapToInt(Segment.ArgumentUse::argument).max().orElse(0) + 1;
    if (uses.stream().noneMatch(PrintfParser::isNumber)) {
      // No variant shows the number, but the key that Xcode extracted has it.
      uses.addAll(parseKey(key, options.features()).argumentUses());
    }
    Optional<Segment.ArgumentUse> count =
        uses.stream()
            .filter(PrintfParser::isNumber)
            .min(Comparator.comparingInt(Segment.ArgumentUse::argument));
    Segment plural =
        new Segment.Plural(
            count.map(Segment.ArgumentUse::argument).orElse(free),
            count.map(Segment.ArgumentUse::style).orElse(PluralValueTypeResolver.DEFAULT_TYPE),
            "",
            false,
            emptySpanAtStart(other.source()),
            false,
            List.of(),
            variants);
    return other.withSegments(List.of(plural));
  }

  /** An empty span that stands at the text, or at the placeholder that opens it. */
  private static TextSpan emptySpanAtStart(SourceText quote) {
    String text = quote.text();
    int at = !text.isEmpty() && PrintfLexer.isPercent(text.charAt(0)) ? 0 : text.length();
    return new TextSpan(quote, at, at);
  }

  /**
   * Some apps pass over an argument that is no number with a variable whose variants are all empty.
   */
  private static Text withoutEmptyVariables(Text text) {
    List<Segment> kept = new ArrayList<>(text.segments());
    boolean changed =
        kept.removeIf(
            segment ->
                segment instanceof Segment.Plural plural
                    && plural.variants().values().stream().allMatch(it -> it.segments().isEmpty())
                    && text.argumentUses().stream()
                        .anyMatch(use -> use.argument() == plural.argument() && !isNumber(use)));
    return changed ? text.withSegments(kept) : text;
  }

  private static boolean isNumber(Segment.ArgumentUse use) {
    return use.style().type().isNumber();
  }

  private Text parseText(SourceText quote, ArgumentNumberer numbering)
      throws InvalidInputException {
    List<Segment> segments = new ArrayList<>();
    for (PrintfToken token : PrintfLexer.tokenize(quote, options)) {
      if (token instanceof PrintfToken.PlainText done) {
        segments.add(done.segment());
      } else if (token instanceof PrintfToken.UnresolvedPlaceholder slot) {
        segments.add(numbering.resolvePlaceholder(slot));
      } else if (token instanceof PrintfToken.CountPlaceholder count) {
        segments.addAll(numbering.resolveCount(count));
      } else {
        segments.add(expandVariable((PrintfToken.VariableReference) token, numbering));
      }
    }
    return new Text(quote, List.copyOf(segments), PrintfWriter.SYNTAX);
  }

  private Segment expandVariable(
      PrintfToken.VariableReference reference, ArgumentNumberer numbering)
      throws InvalidInputException {
    PluralVariable variable = enterVariable(reference);
    List<PrintfToken> other =
        PrintfLexer.tokenize(
            Objects.requireNonNull(variable.variants().get(PluralCategory.OTHER)), options);
    List<PrintfToken.UnresolvedPlaceholder> slots =
        other.stream()
            .filter(PrintfToken.UnresolvedPlaceholder.class::isInstance)
            .map(PrintfToken.UnresolvedPlaceholder.class::cast)
            .toList();
    PrintfSpecifier declared = PluralValueTypeResolver.resolve(variable, slots, findings);
    int stated = variable.argument() > 0 ? variable.argument() : reference.position();
    int leading = stated > 0 ? 0 : ArgumentNumberer.countPlaceholdersBeforeCount(slots, declared);
    int given = numbering.resolveVariableArgument(reference, declared, stated, leading);
    int argument = ArgumentNumberer.findCountArgument(slots, declared, given);
    if (argument != given) {
      findings.add(
          PluralVariableProblems.COUNT_ARGUMENT_MISMATCH.at(
              reference.span().position(), variable.name(), given, argument));
    }
    Predicate<String> sharesCount =
        options.has(PrintfFeature.SHARED_COUNTS)
            ? ArgumentNumberer.sharesCountPredicate(other)
            : name -> false;
    Map<PluralCategory, Text> variants = new EnumMap<>(PluralCategory.class);
    for (Map.Entry<PluralCategory, SourceText> variant : variable.variants().entrySet()) {
      expandedCharacterCount += variant.getValue().text().length();
      InputLimit.PLURAL_VARIANTS.check(++expandedVariantCount, variable.position());
      InputLimit.PLURAL_LENGTH.check(expandedCharacterCount, variable.position());
      ArgumentNumberer inner = numbering.forVariant(argument, declared, leading, sharesCount);
      variants.put(variant.getKey(), parseText(variant.getValue(), inner));
    }
    expansionStack.remove(expansionStack.size() - 1);
    return new Segment.Plural(
        argument,
        displayedCountStyle(
            declared, argument, Objects.requireNonNull(variants.get(PluralCategory.OTHER))),
        variable.name(),
        stated > 0 || argument != given,
        reference.span(),
        variable.exact(),
        List.of(),
        variants);
  }

  private PluralVariable enterVariable(PrintfToken.VariableReference reference)
      throws InvalidInputException {
    String name = reference.variableName();
    PluralVariable variable = variables.get(name);
    TextSpan span = reference.span();
    if (variable == null) {
      String hint = NameSuggester.didYouMean(name, variables.keySet());
      throw new InvalidInputException(
          PluralVariableProblems.UNDEFINED_VARIABLE.at(span.position(), span.text(), hint));
    }
    boolean cycle = expansionStack.contains(name);
    expansionStack.add(name);
    if (cycle) {
      String path = String.join(" > ", expansionStack);
      throw new InvalidInputException(
          PluralVariableProblems.VARIABLE_CYCLE.at(span.position(), name, path));
    }
    if (expansionStack.size() > InputLimit.PLURAL_DEPTH.max()) {
      throw new InvalidInputException(InputLimit.PLURAL_DEPTH.exceededAt(span.position()));
    }
    return variable;
  }

  /** The digits shown choose the category, so {@code %.1f} in the text outranks the type "f". */
  private static ArgumentStyle displayedCountStyle(
      PrintfSpecifier declared, int argument, Text other) {
    return other.argumentUses().stream()
        .filter(use -> use.argument() == argument)
        .map(Segment.ArgumentUse::style)
        .filter(
            shown ->
                shown.type() == declared.type()
                    && declared.conversion() != PrintfConversion.NUMBER_OBJECT)
        .findFirst()
        .orElse(declared);
  }
}
