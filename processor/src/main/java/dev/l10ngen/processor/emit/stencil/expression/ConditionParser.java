package dev.l10ngen.processor.emit.stencil.expression;

import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.template.TemplateException;
import dev.l10ngen.processor.emit.template.TemplateProblems;
import java.util.List;
import java.util.Optional;

/**
 * Parses the words of a Stencil condition, such as {@code a and not (b or c)}, into an expression.
 */
public final class ConditionParser {
  private static final String FIX =
      "Join values with and, or, not, in, ==, !=, <, <=, > and >=, with spaces around each.";

  private final List<String> words;
  private int index;
  private int depth;

  private ConditionParser(List<String> words) {
    this.words = words;
  }

  public static StencilExpression parse(List<String> words) {
    ConditionParser parser = new ConditionParser(words);
    StencilExpression expression = parser.parseExpression(0);
    if (parser.index < words.size()) {
      throw StencilErrors.of("\"" + words.get(parser.index) + "\" cannot follow a value", FIX);
    }
    return expression;
  }

  /**
   * Parses an expression, consuming every operator that binds more tightly than {@code precedence}.
   */
  private StencilExpression parseExpression(int precedence) {
    if (++depth > InputLimit.NESTING.max()) {
      throw new TemplateException(
          TemplateProblems.LIMIT_EXCEEDED.withoutPosition("nested parentheses"));
    }
    StencilExpression left = parseOperand();
    while (index < words.size()) {
      Optional<StencilCondition.Operator> operator =
          StencilCondition.Operator.fromSymbol(words.get(index));
      if (operator.isEmpty() || operator.get().precedence <= precedence) {
        break;
      }
      index++;
      left =
          new StencilCondition.Binary(
              left, operator.get(), parseExpression(operator.get().precedence));
    }
    depth--;
    return left;
  }

  private StencilExpression parseOperand() {
    if (index == words.size()) {
      throw StencilErrors.of("expected a value at the end of this condition", FIX);
    }
    String word = words.get(index++);
    if (word.equals("not")) {
      return new StencilCondition.Not(parseExpression(StencilCondition.Operator.NOT_PRECEDENCE));
    }
    if (word.equals("(")) {
      StencilExpression inner = parseExpression(0);
      if (index == words.size() || !words.get(index++).equals(")")) {
        throw StencilErrors.of("a parenthesis in this condition is not closed", FIX);
      }
      return inner;
    }
    if (word.equals(")") || StencilCondition.Operator.fromSymbol(word).isPresent()) {
      throw StencilErrors.of("expected a value before \"" + word + "\"", FIX);
    }
    return RangeExpression.parseRangeOrValue(word);
  }
}
