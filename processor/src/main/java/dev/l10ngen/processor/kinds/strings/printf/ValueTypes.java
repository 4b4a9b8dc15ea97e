package dev.l10ngen.processor.kinds.strings.printf;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import java.util.List;
import java.util.Optional;

/** Says what kind of number chooses among a variable's variants. */
final class ValueTypes {
  static final Specifier WHOLE_NUMBER = Specifier.plain(Conversion.SIGNED, true);

  private ValueTypes() {}

  /** {@code slots} are the placeholders of its {@code other} variant. */
  static Specifier of(Variable variable, List<Token.Slot> slots, List<Finding> slips)
      throws Refusal {
    String written = variable.valueType().strip();
    String type = written.startsWith("%") ? written.substring(1) : written;
    Optional<Specifier> stated = parse(new Quote("%" + type, variable.position()));
    if (!written.isEmpty() && (stated.isEmpty() || !type.equals(written))) {
      Problem problem =
          stated.isEmpty() ? FormatProblems.NOT_A_NUMBER : FormatProblems.TYPE_WITH_SIGN;
      slips.add(problem.at(variable.position(), variable.name(), variable.valueType(), type));
    }
    return stated.orElseGet(() -> shownFirst(slots));
  }

  private static Optional<Specifier> parse(Quote type) throws Refusal {
    if (type.text().equals("%@")) {
      return Optional.of(Specifier.plain(Conversion.NUMBER_OBJECT, false));
    }
    List<Token> tokens = Scanner.scan(type, Grammar.of(Dialect.FOUNDATION));
    return tokens.size() == 1
            && tokens.get(0) instanceof Token.Slot slot
            && slot.specifier().type().isNumber()
            && !type.text().contains("*")
        ? Optional.of(slot.specifier())
        : Optional.empty();
  }

  private static Specifier shownFirst(List<Token.Slot> slots) {
    return slots.stream()
        .map(Token.Slot::specifier)
        .filter(specifier -> specifier.type().isNumber())
        .findFirst()
        // Its width may be a star, which has no argument until its variant is numbered.
        .map(first -> Specifier.plain(first.conversion(), first.wide()))
        .orElse(WHOLE_NUMBER);
  }

  /** Whether a placeholder could show a count of this type. */
  static boolean shows(Specifier count, Token.Slot slot) {
    return slot.specifier().type().agreesWith(count.type())
        || (count.conversion() == Conversion.NUMBER_OBJECT
            && slot.specifier().conversion() == Conversion.OBJECT);
  }
}
