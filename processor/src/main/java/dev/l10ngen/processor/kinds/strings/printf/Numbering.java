package dev.l10ngen.processor.kinds.strings.printf;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Gives arguments to the placeholders of one text or variant that name none. As in Foundation, they
 * count on their own, whatever positions the others name.
 */
final class Numbering {
  private final int countArgument;
  private final @Nullable Specifier countType;
  private final Map<String, Integer> baseNames;
  private final Predicate<String> sharesCount;
  private final Map<String, Integer> named;
  private boolean countShown;
  private boolean anyTaken;
  private int next;

  private Numbering(
      int countArgument,
      @Nullable Specifier countType,
      int first,
      Map<String, Integer> baseNames,
      Predicate<String> sharesCount) {
    this.baseNames = baseNames;
    this.sharesCount = sharesCount;
    this.named = new HashMap<>(baseNames);
    this.countArgument = countArgument;
    this.countType = countType;
    this.next = first;
  }

  /**
   * A placeholder that has one of the base text's names shows that argument, wherever it stands.
   */
  static Numbering ofText(Map<String, Integer> baseNames) {
    return new Numbering(0, null, 1, baseNames, name -> false);
  }

  /**
   * In a variant, the first number is the count, and the rest take the arguments around it.
   *
   * @param shares which variables are chosen by the same count, if they come first
   */
  Numbering ofVariant(int argument, Specifier type, int leading, Predicate<String> shares) {
    return new Numbering(argument, type, argument - leading, baseNames, shares);
  }

  /**
   * Which variables are chosen by the count of the variable around them, given its {@code other}
   * variant. If that reads "%d geese on %#@fields@", then "A goose on %#@fields@" means a second
   * number too.
   */
  static Predicate<String> sharingCount(List<Token> other) {
    List<Token> uses =
        other.stream()
            .filter(
                token ->
                    token instanceof Token.Count
                        || (token instanceof Token.Slot slot && slot.position() == 0)
                        || (token instanceof Token.Reference reference
                            && reference.position() == 0))
            .toList();
    return name ->
        uses.stream().skip(1).noneMatch(Token.Reference.class::isInstance)
            || (uses.get(0) instanceof Token.Reference first && first.variable().equals(name));
  }

  /** The count's argument: the given one, unless the variant shows that as something else. */
  static int countAmong(List<Token.Slot> slots, Specifier countType, int given) {
    if (slots.stream()
        .noneMatch(slot -> slot.position() == given && !ValueTypes.shows(countType, slot))) {
      return given;
    }
    return slots.stream()
        .filter(slot -> slot.position() > 0 && ValueTypes.shows(countType, slot))
        .mapToInt(Token.Slot::position)
        .min()
        .orElse(given);
  }

  /** How many arguments a variant takes before its count: one, in "%@ has %d ratings". */
  static int slotsBeforeCount(List<Token.Slot> slots, Specifier countType) {
    List<Token.Slot> plain = slots.stream().filter(slot -> slot.position() == 0).toList();
    for (int i = 0; i < plain.size(); i++) {
      if (ValueTypes.shows(countType, plain.get(i))) {
        return i;
      }
    }
    return 0;
  }

  Segment.Placeholder placeholder(Token.Slot slot) throws Refusal {
    Span span = slot.span();
    Specifier written = slot.specifier();
    Amount width = amount(written.width(), span);
    Amount precision = amount(written.precision(), span);
    int argument = checked(slot.position() > 0 ? slot.position() : unstated(slot), span);
    if (!slot.name().isEmpty()) {
      named.putIfAbsent(slot.name(), argument);
    }
    Specifier specifier =
        new Specifier(
            written.flags(),
            width,
            precision,
            written.wide(),
            isCountAsObject(argument, written) ? Conversion.NUMBER_OBJECT : written.conversion());
    return new Segment.Placeholder(argument, specifier, slot.name(), slot.position() > 0, span);
  }

  private boolean isCountAsObject(int argument, Specifier written) {
    return countType != null
        && argument == countArgument
        && countType.conversion() == Conversion.NUMBER_OBJECT
        && written.conversion() == Conversion.OBJECT;
  }

  private int unstated(Token.Slot slot) {
    Integer known = named.get(slot.name());
    if (known != null) {
      return known;
    }
    if (countType != null && !countShown && ValueTypes.shows(countType, slot)) {
      countShown = true;
      return countArgument;
    }
    return take();
  }

  /** {@code %arg} is the count in a variant, and prose anywhere else. */
  List<Segment> count(Token.Count token) {
    Span span = token.span();
    if (countType == null) {
      Span percent = new Span(span.quote(), span.start(), span.start() + 1);
      return List.of(new Segment.LooseSign(percent), new Segment.Literal("arg"));
    }
    countShown = true;
    return List.of(new Segment.Placeholder(countArgument, countType, "", true, span));
  }

  /** The argument of a variable, which {@code stated} gives unless it is 0. */
  int variable(Token.Reference reference, Specifier type, int stated, int leading) throws Refusal {
    if (stated == 0
        && countType != null
        && !countShown
        && !anyTaken
        && type.type().agreesWith(countType.type())
        && sharesCount.test(reference.variable())) {
      countShown = true;
      return countArgument;
    }
    int argument = stated;
    if (reference.position() == 0) {
      next += leading;
      int taken = take();
      argument = stated > 0 ? stated : taken;
    }
    return checked(argument, reference.span());
  }

  private Amount amount(Amount amount, Span span) throws Refusal {
    if (amount instanceof Amount.FromArgument star) {
      return new Amount.FromArgument(checked(star.argument() > 0 ? star.argument() : take(), span));
    }
    return amount;
  }

  private int take() {
    anyTaken = true;
    if (next == countArgument) {
      next++;
    }
    return next++;
  }

  private static int checked(int argument, Span span) throws Refusal {
    if (argument > Limit.ARGUMENTS.most()) {
      throw new Refusal(Limit.ARGUMENTS.exceededAt(span.position()));
    }
    return argument;
  }
}
