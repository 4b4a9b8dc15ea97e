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

/**
 * Parses Foundation's format strings into {@link Text}s. It expands plural variables, and assigns
 * an argument position to every placeholder.
 */
public final class PrintfParser {

  private final Map<String, PluralVariable> variables;
  private final PrintfParseOptions options;
  private final List<Finding> findings;
  private final List<String> expansionStack = new ArrayList<>();
  private int expandedVariantCount;
  private long expandedCharacterCount;

  /**
   * Creates a parser for one entry, whose texts may reference {@code variables}.
   *
   * @param findings receives the problems that do not prevent a text from being parsed
   */
  public PrintfParser(
      Map<String, PluralVariable> variables, PrintfParseOptions options, List<Finding> findings) {
    this.variables = variables;
    this.options = options;
    this.findings = findings;
  }

  /** Parses a text that has no plural variables. */
  public static Text parse(SourceText source, PrintfParseOptions options, List<Finding> findings)
      throws InvalidInputException {
    String text = source.text();
    boolean plain =
        text.indexOf('%') < 0
            && text.indexOf(PrintfLexer.FULL_WIDTH_PERCENT) < 0
            && !text.contains(InflectionMarkup.OPENING);
    return plain ? literal(source) : new PrintfParser(Map.of(), options, findings).parse(source);
  }

  public static Text parse(SourceText source, PrintfDialect dialect) throws InvalidInputException {
    return parse(source, PrintfParseOptions.of(dialect), new ArrayList<>(0));
  }

  /** Returns {@code source} as literal text, without looking for placeholders. */
  public static Text literal(SourceText source) {
    return Text.literal(source, PrintfWriter.SYNTAX);
  }

  /** Parses a key as a format string. A key need not be a valid one, and is then literal text. */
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

  public Text parse(SourceText source) throws InvalidInputException {
    Text text =
        withoutEmptyVariables(
            parseText(source, ArgumentNumberer.forText(options.argumentsByName())));
    InflectionMarkup.checkNumberAgreement(text).ifPresent(findings::add);
    return text;
  }

  /**
   * Parses a String Catalog's top-level plural, whose variants are complete texts. The numeric
   * argument with the lowest position is the count, wherever a translation places it.
   */
  public Text parsePlural(Map<PluralCategory, SourceText> variantSources, SourceText key)
      throws InvalidInputException {
    Map<PluralCategory, Text> variants = new EnumMap<>(PluralCategory.class);
    for (Map.Entry<PluralCategory, SourceText> variant : variantSources.entrySet()) {
      variants.put(variant.getKey(), parse(variant.getValue()));
    }
    Text otherVariant = Objects.requireNonNull(variants.get(PluralCategory.OTHER));
    List<Segment.ArgumentUse> uses = new ArrayList<>(otherVariant.argumentUses());
    variants.values().forEach(variant -> uses.addAll(variant.argumentUses()));
    int firstUnusedArgument =
        uses.stream().mapToInt(Segment.ArgumentUse::argument).max().orElse(0) + 1;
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
            count.map(Segment.ArgumentUse::argument).orElse(firstUnusedArgument),
            count.map(Segment.ArgumentUse::style).orElse(PluralValueTypeResolver.DEFAULT_TYPE),
            "",
            false,
            emptySpanAtStart(otherVariant.source()),
            false,
            List.of(),
            variants);
    return otherVariant.withSegments(List.of(plural));
  }

  /**
   * Returns an empty span whose position is that of the text, or of the placeholder that starts it.
   */
  private static TextSpan emptySpanAtStart(SourceText source) {
    String text = source.text();
    int offset = !text.isEmpty() && PrintfLexer.isPercent(text.charAt(0)) ? 0 : text.length();
    return new TextSpan(source, offset, offset);
  }

  /**
   * Removes the variables whose variants are all empty and whose argument is not a number. Some
   * apps use such a variable to skip an argument.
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

  private Text parseText(SourceText source, ArgumentNumberer numberer)
      throws InvalidInputException {
    List<Segment> segments = new ArrayList<>();
    for (PrintfToken token : PrintfLexer.tokenize(source, options)) {
      if (token instanceof PrintfToken.PlainText plainText) {
        segments.add(plainText.segment());
      } else if (token instanceof PrintfToken.UnresolvedPlaceholder placeholder) {
        segments.add(numberer.resolvePlaceholder(placeholder));
      } else if (token instanceof PrintfToken.CountPlaceholder count) {
        segments.addAll(numberer.resolveCount(count));
      } else {
        segments.add(expandVariable((PrintfToken.VariableReference) token, numberer));
      }
    }
    return new Text(source, List.copyOf(segments), PrintfWriter.SYNTAX);
  }

  private Segment expandVariable(PrintfToken.VariableReference reference, ArgumentNumberer numberer)
      throws InvalidInputException {
    PluralVariable variable = enterVariable(reference);
    List<PrintfToken> otherVariant =
        PrintfLexer.tokenize(
            Objects.requireNonNull(variable.variants().get(PluralCategory.OTHER)), options);
    List<PrintfToken.UnresolvedPlaceholder> placeholders =
        otherVariant.stream()
            .filter(PrintfToken.UnresolvedPlaceholder.class::isInstance)
            .map(PrintfToken.UnresolvedPlaceholder.class::cast)
            .toList();
    PrintfSpecifier countType = PluralValueTypeResolver.resolve(variable, placeholders, findings);
    int explicitPosition = variable.argument() > 0 ? variable.argument() : reference.position();
    int argumentsBeforeCount =
        explicitPosition > 0
            ? 0
            : ArgumentNumberer.countPlaceholdersBeforeCount(placeholders, countType);
    int assignedArgument =
        numberer.resolveVariableArgument(
            reference, countType, explicitPosition, argumentsBeforeCount);
    int argument = ArgumentNumberer.findCountArgument(placeholders, countType, assignedArgument);
    if (argument != assignedArgument) {
      findings.add(
          PluralVariableProblems.COUNT_ARGUMENT_MISMATCH.at(
              reference.span().position(), variable.name(), assignedArgument, argument));
    }
    Predicate<String> sharesCount =
        options.has(PrintfFeature.SHARED_COUNTS)
            ? ArgumentNumberer.sharesCountPredicate(otherVariant)
            : name -> false;
    Map<PluralCategory, Text> variants = new EnumMap<>(PluralCategory.class);
    for (Map.Entry<PluralCategory, SourceText> variant : variable.variants().entrySet()) {
      expandedCharacterCount += variant.getValue().text().length();
      InputLimit.PLURAL_VARIANTS.check(++expandedVariantCount, variable.position());
      InputLimit.PLURAL_LENGTH.check(expandedCharacterCount, variable.position());
      ArgumentNumberer variantNumberer =
          numberer.forVariant(argument, countType, argumentsBeforeCount, sharesCount);
      variants.put(variant.getKey(), parseText(variant.getValue(), variantNumberer));
    }
    expansionStack.remove(expansionStack.size() - 1);
    return new Segment.Plural(
        argument,
        displayedCountStyle(
            countType, argument, Objects.requireNonNull(variants.get(PluralCategory.OTHER))),
        variable.name(),
        explicitPosition > 0 || argument != assignedArgument,
        reference.span(),
        variable.matchesExactNumbers(),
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

  /**
   * Returns the style in which the count is displayed. The displayed digits determine the plural
   * category, so {@code %.1f} in the text takes precedence over the value type "f".
   */
  private static ArgumentStyle displayedCountStyle(
      PrintfSpecifier countType, int argument, Text otherVariant) {
    return otherVariant.argumentUses().stream()
        .filter(use -> use.argument() == argument)
        .map(Segment.ArgumentUse::style)
        .filter(
            style ->
                style.type() == countType.type()
                    && countType.conversion() != PrintfConversion.NUMBER_OBJECT)
        .findFirst()
        .orElse(countType);
  }
}
