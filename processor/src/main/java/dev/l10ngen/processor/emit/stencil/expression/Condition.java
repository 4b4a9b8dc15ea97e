package dev.l10ngen.processor.emit.stencil.expression;

import dev.l10ngen.processor.emit.stencil.value.Truth;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an operator makes of its operands. */
sealed interface Condition extends Expression {
  @Override
  boolean holds(Variables variables);

  @Override
  default Object value(Variables variables) {
    return holds(variables);
  }

  /** The operators between two operands. One with more power takes its operands first. */
  enum Operator {
    IN("in", 1),
    OR("or", 2),
    AND("and", 3),
    EQUAL("==", 5),
    UNEQUAL("!=", 5),
    ABOVE(">", 5),
    AT_LEAST(">=", 5),
    BELOW("<", 5),
    AT_MOST("<=", 5);

    static final int POWER_OF_NOT = 4;

    final String symbol;
    final int power;

    Operator(String symbol, int power) {
      this.symbol = symbol;
      this.power = power;
    }

    static Optional<Operator> of(String word) {
      for (Operator operator : values()) {
        if (operator.symbol.equals(word)) {
          return Optional.of(operator);
        }
      }
      return Optional.empty();
    }
  }

  /** The opposite. */
  record Not(Expression operand) implements Condition {
    @Override
    public boolean holds(Variables variables) {
      return !operand.holds(variables);
    }
  }

  /** Two operands. Stencil compares values only: a condition equals nothing, and is in nothing. */
  record Both(Expression left, Operator operator, Expression right) implements Condition {
    @Override
    public boolean holds(Variables variables) {
      if (operator == Operator.OR) {
        return left.holds(variables) || right.holds(variables);
      }
      if (operator == Operator.AND) {
        return left.holds(variables) && right.holds(variables);
      }
      return (left instanceof Condition || right instanceof Condition)
          ? operator == Operator.UNEQUAL
          : compare(left.value(variables), right.value(variables));
    }

    private boolean compare(@Nullable Object a, @Nullable Object b) {
      return switch (operator) {
        case IN -> Truth.isIn(a, b);
        case EQUAL -> Truth.areEqual(a, b);
        case UNEQUAL -> !Truth.areEqual(a, b);
        case ABOVE -> Truth.number(a) > Truth.number(b);
        case AT_LEAST -> Truth.number(a) >= Truth.number(b);
        case BELOW -> Truth.number(a) < Truth.number(b);
        default -> Truth.number(a) <= Truth.number(b);
      };
    }
  }
}
