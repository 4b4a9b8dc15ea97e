package dev.l10ngen.processor.emit.stencil.expression;

import dev.l10ngen.processor.emit.stencil.value.Mistake;
import dev.l10ngen.processor.emit.template.Fault;
import dev.l10ngen.processor.emit.template.TemplateProblems;
import dev.l10ngen.processor.input.Limit;
import java.util.List;
import java.util.Optional;

/** Reads words as values, operators and brackets. */
public final class ConditionParser {
  private static final String FIX =
      "Join values with and, or, not, in, ==, !=, <, <=, > and >=, with spaces around each.";

  private final List<String> words;
  private int next;
  private int depth;

  private ConditionParser(List<String> words) {
    this.words = words;
  }

  public static Expression parse(List<String> words) {
    ConditionParser parser = new ConditionParser(words);
    Expression expression = parser.expression(0);
    if (parser.next < words.size()) {
      throw Mistake.of("\"" + words.get(parser.next) + "\" cannot follow a value", FIX);
    }
    return expression;
  }

  /** Takes in every operator with more power than this. */
  private Expression expression(int power) {
    if (++depth > Limit.NESTING.most()) {
      throw new Fault(TemplateProblems.PAST_LIMIT.with("brackets within brackets"));
    }
    Expression left = operand();
    while (next < words.size()) {
      Optional<Condition.Operator> operator = Condition.Operator.of(words.get(next));
      if (operator.isEmpty() || operator.get().power <= power) {
        break;
      }
      next++;
      left = new Condition.Both(left, operator.get(), expression(operator.get().power));
    }
    depth--;
    return left;
  }

  private Expression operand() {
    if (next == words.size()) {
      throw Mistake.of("this condition ends where a value must come", FIX);
    }
    String word = words.get(next++);
    if (word.equals("not")) {
      return new Condition.Not(expression(Condition.Operator.POWER_OF_NOT));
    }
    if (word.equals("(")) {
      Expression inner = expression(0);
      if (next == words.size() || !words.get(next++).equals(")")) {
        throw Mistake.of("a bracket in this condition is not closed", FIX);
      }
      return inner;
    }
    if (word.equals(")") || Condition.Operator.of(word).isPresent()) {
      throw Mistake.of("a value must come before \"" + word + "\"", FIX);
    }
    return Range.orValue(word);
  }
}
