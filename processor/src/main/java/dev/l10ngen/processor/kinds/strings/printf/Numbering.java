package dev.l10ngen.processor.kinds.strings.printf;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives arguments to the placeholders of one text or variant that name none. As in Foundation, they
 * count on their own, whatever positions the others name.
 */
final class Numbering {
  private final int countArgument;
  private final @Nullable Specifier countType;
  private final Map<String, Integer> named = new HashMap<>();
  private boolean countShown;
  private int next;

  private Numbering(int countArgument, @Nullable Specifier countType, int first) {
    this.countArgument = countArgument;
    this.countType = countType;
    this.next = first;
  }

  static Numbering ofText() {
    return new Numbering(0, null, 1);
  }

  /** In a variant, the first number is the count, and the rest take the arguments around it. */
  static Numbering ofVariant(int countArgument, Specifier countType, int leading) {
    return new Numbering(countArgument, countType, countArgument - leading);
  }

  /** How many arguments a variant takes before its count: one, in "%@ has %d ratings". */
  static int slotsBeforeCount(List<Token.Slot> slots, Specifier countType) {
    List<Token.Slot> plain = slots.stream().filter(slot -> slot.position() == 0).toList();
    for (int i = 0; i < plain.size(); i++) {
      if (plain.get(i).specifier().type().agreesWith(countType.type())) {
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
        new Specifier(written.flags(), width, precision, written.wide(), written.conversion());
    return new Segment.Placeholder(argument, specifier, slot.name(), slot.position() > 0, span);
  }

  private int unstated(Token.Slot slot) {
    Integer known = named.get(slot.name());
    if (known != null) {
      return known;
    }
    if (countType != null && !countShown && slot.specifier().type().agreesWith(countType.type())) {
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
  int variable(Token.Reference reference, int stated, int leading) throws Refusal {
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
