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
 * Gives arguments to the placeholders of one text or variant that name none. As in Foundation, they
 * count on their own, whatever positions the others name.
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
      int first,
      Map<String, Integer> baseNames,
      Predicate<String> sharesCount) {
    this.baseArgumentsByName = baseNames;
    this.sharesCount = sharesCount;
    this.argumentsByName = new HashMap<>(baseNames);
    this.countArgument = countArgument;
    this.countType = countType;
    this.nextArgument = first;
  }

  /**
   * A placeholder that has one of the base text's names shows that argument, wherever it stands.
   */
  static ArgumentNumberer forText(Map<String, Integer> baseNames) {
    return new ArgumentNumberer(0, null, 1, baseNames, name -> false);
  }

  /**
   * In a variant, the first number is the count, and the rest take the arguments around it.
   *
   * @param shares which variables are chosen by the same count, if they come first
   */
  ArgumentNumberer forVariant(
      int argument, PrintfSpecifier type, int leading, Predicate<String> shares) {
    return new ArgumentNumberer(argument, type, argument - leading, baseArgumentsByName, shares);
  }

  /**
   * Which variables are chosen by the count of the variable around them, given its {@code other}
   * variant. If that reads "%d geese on %#@fields@", then "A goose on %#@fields@" means a second
   * number too.
   */
  static Predicate<String> sharesCountPredicate(List<PrintfToken> other) {
    List<PrintfToken> uses =
        other.stream()
            .filter(
                token ->
                    token instanceof PrintfToken.CountPlaceholder
                        || (token instanceof PrintfToken.UnresolvedPlaceholder slot
                            && slot.position() == 0)
                        || (token instanceof PrintfToken.VariableReference reference
                            && reference.position() == 0))
            .toList();
    return name ->
        uses.stream().skip(1).noneMatch(PrintfToken.VariableReference.class::isInstance)
            || (uses.get(0) instanceof PrintfToken.VariableReference first
                && first.variableName().equals(name));
  }

  /** The count's argument: the given one, unless the variant shows that as something else. */
  static int findCountArgument(
      List<PrintfToken.UnresolvedPlaceholder> slots, PrintfSpecifier countType, int given) {
    if (slots.stream()
        .noneMatch(
            slot ->
                slot.position() == given
                    && !PluralValueTypeResolver.canShowCount(countType, slot))) {
      return given;
    }
    return slots.stream()
        .filter(
            slot -> slot.position() > 0 && PluralValueTypeResolver.canShowCount(countType, slot))
        .mapToInt(PrintfToken.UnresolvedPlaceholder::position)
        .min()
        .orElse(given);
  }

  /** How many arguments a variant takes before its count: one, in "%@ has %d ratings". */
  static int countPlaceholdersBeforeCount(
      List<PrintfToken.UnresolvedPlaceholder> slots, PrintfSpecifier countType) {
    List<PrintfToken.UnresolvedPlaceholder> plain =
        slots.stream().filter(slot -> slot.position() == 0).toList();
    for (int i = 0; i < plain.size(); i++) {
      if (PluralValueTypeResolver.canShowCount(countType, plain.get(i))) {
        return i;
      }
    }
    return 0;
  }

  Segment.Placeholder resolvePlaceholder(PrintfToken.UnresolvedPlaceholder slot)
      throws InvalidInputException {
    TextSpan span = slot.span();
    PrintfSpecifier written = slot.specifier();
    WidthOrPrecision width = resolveWidthOrPrecision(written.width(), span);
    WidthOrPrecision precision = resolveWidthOrPrecision(written.precision(), span);
    int argument =
        checkArgumentLimit(
            slot.position() > 0 ? slot.position() : assignImplicitArgument(slot), span);
    if (!slot.name().isEmpty()) {
      argumentsByName.putIfAbsent(slot.name(), argument);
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
    return new Segment.Placeholder(argument, specifier, slot.name(), slot.position() > 0, span);
  }

  private boolean isCountAsObject(int argument, PrintfSpecifier written) {
    return countType != null
        && argument == countArgument
        && countType.conversion() == PrintfConversion.NUMBER_OBJECT
        && written.conversion() == PrintfConversion.OBJECT;
  }

  private int assignImplicitArgument(PrintfToken.UnresolvedPlaceholder slot) {
    Integer known = argumentsByName.get(slot.name());
    if (known != null) {
      return known;
    }
    if (countType != null && !countShown && PluralValueTypeResolver.canShowCount(countType, slot)) {
      countShown = true;
      return countArgument;
    }
    return takeNextArgument();
  }

  /** {@code %arg} is the count in a variant, and prose anywhere else. */
  List<Segment> resolveCount(PrintfToken.CountPlaceholder token) {
    TextSpan span = token.span();
    if (countType == null) {
      TextSpan percent = new TextSpan(span.source(), span.start(), span.start() + 1);
      return List.of(new Segment.StrayMarker(percent), new Segment.Literal("arg"));
    }
    countShown = true;
    return List.of(new Segment.Placeholder(countArgument, countType, "", true, span));
  }

  /** The argument of a variable, which {@code stated} gives unless it is 0. */
  int resolveVariableArgument(
      PrintfToken.VariableReference reference, PrintfSpecifier type, int stated, int leading)
      throws InvalidInputException {
    if (stated == 0
        && countType != null
        && !countShown
        && !anyArgumentTaken
        && type.type().isCompatibleWith(countType.type())
        && sharesCount.test(reference.variableName())) {
      countShown = true;
      return countArgument;
    }
    int argument = stated;
    if (reference.position() == 0) {
      nextArgument += leading;
      int taken = takeNextArgument();
      argument = stated > 0 ? stated : taken;
    }
    return checkArgumentLimit(argument, reference.span());
  }

  private WidthOrPrecision resolveWidthOrPrecision(WidthOrPrecision amount, TextSpan span)
      throws InvalidInputException {
    if (amount instanceof WidthOrPrecision.FromArgument star) {
      return new WidthOrPrecision.FromArgument(
          checkArgumentLimit(star.argument() > 0 ? star.argument() : takeNextArgument(), span));
    }
    return amount;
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
