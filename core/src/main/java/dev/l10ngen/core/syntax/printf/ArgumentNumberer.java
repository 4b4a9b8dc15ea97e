package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.TextSpan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Assigns argument positions to the placeholders that specify none, in one text or plural variant.
 * As in Foundation, they are numbered in order regardless of any explicit positions: in {@code
 * "%2$@ %@"}, the second placeholder takes argument 1.
 */
final class ArgumentNumberer {
  private final int countArgument;
  private final @Nullable PrintfSpecifier countType;
  private final Map<String, Integer> baseArgumentsByName;
  private final Predicate<String> sharesCount;
  private final Map<String, Integer> argumentsByName;
  private boolean countShown;
  private boolean anyArgumentTaken;
  private int nextArgument;

  private ArgumentNumberer(
      int countArgument,
      @Nullable PrintfSpecifier countType,
      int firstArgument,
      Map<String, Integer> baseNames,
      Predicate<String> sharesCount) {
    this.baseArgumentsByName = baseNames;
    this.sharesCount = sharesCount;
    this.argumentsByName = new HashMap<>(baseNames);
    this.countArgument = countArgument;
    this.countType = countType;
    this.nextArgument = firstArgument;
  }

  /**
   * Returns a numberer for a whole text. A placeholder whose name is in {@code baseNames} takes the
   * same argument as in the base text, wherever it appears.
   */
  static ArgumentNumberer forText(Map<String, Integer> baseNames) {
    return new ArgumentNumberer(0, null, 1, baseNames, name -> false);
  }

  /**
   * Returns a numberer for a plural variant. There, the first placeholder that can show the count
   * takes the count, and the others take the arguments before and after it.
   *
   * @param argumentsBeforeCount how many arguments the variant takes before the count
   * @param sharesCount tests whether a nested variable uses the same count when it comes first
   */
  ArgumentNumberer forVariant(
      int argument, PrintfSpecifier type, int argumentsBeforeCount, Predicate<String> sharesCount) {
    return new ArgumentNumberer(
        argument, type, argument - argumentsBeforeCount, baseArgumentsByName, sharesCount);
  }

  /**
   * Returns a test for whether a nested variable uses the count of the enclosing variable, judging
   * by the latter's {@code other} variant. If that is "%d geese on %#@fields@", then "A goose on
   * %#@fields@" also refers to a second number.
   */
  static Predicate<String> sharesCountPredicate(List<PrintfToken> otherVariant) {
    List<PrintfToken> uses =
        otherVariant.stream()
            .filter(
                token ->
                    token instanceof PrintfToken.CountPlaceholder
                        || (token instanceof PrintfToken.UnresolvedPlaceholder placeholder
                            && placeholder.position() == 0)
                        || (token instanceof PrintfToken.VariableReference reference
                            && reference.position() == 0))
            .toList();
    return name ->
        uses.stream().skip(1).noneMatch(PrintfToken.VariableReference.class::isInstance)
            || (uses.get(0) instanceof PrintfToken.VariableReference first
                && first.variableName().equals(name));
  }

  /**
   * Returns the position of the count. That is {@code assignedArgument}, unless the variant shows
   * that argument as another type and has a numbered placeholder that can show the count.
   */
  static int findCountArgument(
      List<PrintfToken.UnresolvedPlaceholder> placeholders,
      PrintfSpecifier countType,
      int assignedArgument) {
    if (placeholders.stream()
        .noneMatch(
            placeholder ->
                placeholder.position() == assignedArgument
                    && !PluralValueTypeResolver.canShowCount(countType, placeholder))) {
      return assignedArgument;
    }
    return placeholders.stream()
        .filter(
            placeholder ->
                placeholder.position() > 0
                    && PluralValueTypeResolver.canShowCount(countType, placeholder))
        .mapToInt(PrintfToken.UnresolvedPlaceholder::position)
        .min()
        .orElse(assignedArgument);
  }

  /** Returns how many arguments a variant takes before its count: 1 for "%@ has %d ratings". */
  static int countPlaceholdersBeforeCount(
      List<PrintfToken.UnresolvedPlaceholder> placeholders, PrintfSpecifier countType) {
    List<PrintfToken.UnresolvedPlaceholder> unnumbered =
        placeholders.stream().filter(placeholder -> placeholder.position() == 0).toList();
    for (int i = 0; i < unnumbered.size(); i++) {
      if (PluralValueTypeResolver.canShowCount(countType, unnumbered.get(i))) {
        return i;
      }
    }
    return 0;
  }

  Segment.Placeholder resolvePlaceholder(PrintfToken.UnresolvedPlaceholder placeholder)
      throws InvalidInputException {
    TextSpan span = placeholder.span();
    PrintfSpecifier written = placeholder.specifier();
    WidthOrPrecision width = resolveWidthOrPrecision(written.width(), span);
    WidthOrPrecision precision = resolveWidthOrPrecision(written.precision(), span);
    int argument =
        checkArgumentLimit(
            placeholder.position() > 0
                ? placeholder.position()
                : assignImplicitArgument(placeholder),
            span);
    if (!placeholder.name().isEmpty()) {
      argumentsByName.putIfAbsent(placeholder.name(), argument);
    }
    PrintfSpecifier specifier =
        new PrintfSpecifier(
            written.flags(),
            width,
            precision,
            written.hasLongModifier(),
            isCountAsObject(argument, written)
                ? PrintfConversion.NUMBER_OBJECT
                : written.conversion());
    return new Segment.Placeholder(
        argument, specifier, placeholder.name(), placeholder.position() > 0, span);
  }

  private boolean isCountAsObject(int argument, PrintfSpecifier written) {
    return countType != null
        && argument == countArgument
        && countType.conversion() == PrintfConversion.NUMBER_OBJECT
        && written.conversion() == PrintfConversion.OBJECT;
  }

  private int assignImplicitArgument(PrintfToken.UnresolvedPlaceholder placeholder) {
    Integer namedArgument = argumentsByName.get(placeholder.name());
    if (namedArgument != null) {
      return namedArgument;
    }
    if (countType != null
        && !countShown
        && PluralValueTypeResolver.canShowCount(countType, placeholder)) {
      countShown = true;
      return countArgument;
    }
    return takeNextArgument();
  }

  /** Resolves {@code %arg}, which is the count in a variant and literal text anywhere else. */
  List<Segment> resolveCount(PrintfToken.CountPlaceholder token) {
    TextSpan span = token.span();
    if (countType == null) {
      TextSpan percent = new TextSpan(span.source(), span.start(), span.start() + 1);
      return List.of(new Segment.StrayMarker(percent), new Segment.Literal("arg"));
    }
    countShown = true;
    return List.of(new Segment.Placeholder(countArgument, countType, "", true, span));
  }

  /**
   * Returns the position of the argument that selects a variable's variant.
   *
   * @param explicitPosition the position that the file specifies, or 0 if it specifies none
   */
  int resolveVariableArgument(
      PrintfToken.VariableReference reference,
      PrintfSpecifier type,
      int explicitPosition,
      int argumentsBeforeCount)
      throws InvalidInputException {
    if (explicitPosition == 0
        && countType != null
        && !countShown
        && !anyArgumentTaken
        && type.type().isCompatibleWith(countType.type())
        && sharesCount.test(reference.variableName())) {
      countShown = true;
      return countArgument;
    }
    int argument = explicitPosition;
    if (reference.position() == 0) {
      nextArgument += argumentsBeforeCount;
      int taken = takeNextArgument();
      argument = explicitPosition > 0 ? explicitPosition : taken;
    }
    return checkArgumentLimit(argument, reference.span());
  }

  private WidthOrPrecision resolveWidthOrPrecision(WidthOrPrecision size, TextSpan span)
      throws InvalidInputException {
    if (size instanceof WidthOrPrecision.FromArgument star) {
      return new WidthOrPrecision.FromArgument(
          checkArgumentLimit(star.argument() > 0 ? star.argument() : takeNextArgument(), span));
    }
    return size;
  }

  private int takeNextArgument() {
    anyArgumentTaken = true;
    if (nextArgument == countArgument) {
      nextArgument++;
    }
    return nextArgument++;
  }

  private static int checkArgumentLimit(int argument, TextSpan span) throws InvalidInputException {
    if (argument > InputLimit.ARGUMENTS.max()) {
      throw new InvalidInputException(InputLimit.ARGUMENTS.exceededAt(span.position()));
    }
    return argument;
  }
}
