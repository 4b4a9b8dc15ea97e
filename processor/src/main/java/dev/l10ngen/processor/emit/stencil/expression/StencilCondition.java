package dev.l10ngen.processor.emit.stencil.expression;

import dev.l10ngen.processor.emit.stencil.value.StencilLogic;
import dev.l10ngen.processor.emit.template.RenderLimits;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A Stencil expression that applies a logical or comparison operator and evaluates to a boolean.
 */
sealed interface StencilCondition extends StencilExpression {
  @Override
  boolean isTrue(VariableScopes variables);

  @Override
  default Object evaluate(VariableScopes variables) {
    return isTrue(variables);
  }

  /** The binary operators. An operator with a higher precedence binds more tightly. */
  enum Operator {
    IN("in", 1),
    OR("or", 2),
    AND("and", 3),
    EQUAL("==", 5),
    NOT_EQUAL("!=", 5),
    GREATER_THAN(">", 5),
    GREATER_OR_EQUAL(">=", 5),
    LESS_THAN("<", 5),
    LESS_OR_EQUAL("<=", 5);

    static final int NOT_PRECEDENCE = 4;

    final String symbol;
    final int precedence;

    Operator(String symbol, int precedence) {
      this.symbol = symbol;
      this.precedence = precedence;
    }

    static Optional<Operator> fromSymbol(String word) {
      for (Operator operator : values()) {
        if (operator.symbol.equals(word)) {
          return Optional.of(operator);
        }
      }
      return Optional.empty();
    }
  }

  /** The negation of its operand. */
  record Not(StencilExpression operand) implements StencilCondition {
    @Override
    public boolean isTrue(VariableScopes variables) {
      return !operand.isTrue(variables);
    }
  }

  /**
   * A binary operation. Stencil compares only values, so if an operand is itself a condition,
   * {@code !=} is true and every other comparison is false.
   */
  record Binary(StencilExpression left, Operator operator, StencilExpression right)
      implements StencilCondition {
    @Override
    public boolean isTrue(VariableScopes variables) {
      if (operator == Operator.OR) {
        return left.isTrue(variables) || right.isTrue(variables);
      }
      if (operator == Operator.AND) {
        return left.isTrue(variables) && right.isTrue(variables);
      }
      return (left instanceof StencilCondition || right instanceof StencilCondition)
          ? operator == Operator.NOT_EQUAL
          : compare(left.evaluate(variables), right.evaluate(variables), variables.limits());
    }

    private boolean compare(@Nullable Object a, @Nullable Object b, RenderLimits limits) {
      limits.countWorkOn(operator == Operator.IN || b instanceof String ? b : null);
      return switch (operator) {
        case IN -> StencilLogic.isContainedIn(a, b);
        case EQUAL -> StencilLogic.areEqual(a, b);
        case NOT_EQUAL -> !StencilLogic.areEqual(a, b);
        case GREATER_THAN -> StencilLogic.toFloat(a) > StencilLogic.toFloat(b);
        case GREATER_OR_EQUAL -> StencilLogic.toFloat(a) >= StencilLogic.toFloat(b);
        case LESS_THAN -> StencilLogic.toFloat(a) < StencilLogic.toFloat(b);
        default -> StencilLogic.toFloat(a) <= StencilLogic.toFloat(b);
      };
    }
  }
}
