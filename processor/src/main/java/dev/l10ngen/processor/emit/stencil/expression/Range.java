package dev.l10ngen.processor.emit.stencil.expression;

import dev.l10ngen.processor.emit.stencil.value.Mistake;
import dev.l10ngen.processor.emit.stencil.value.Truth;
import dev.l10ngen.processor.emit.template.Budget;
import java.util.AbstractList;
import org.jspecify.annotations.Nullable;

/** The whole numbers from one to another, upwards or downwards, as in {@code 1...n}. */
public record Range(Expression from, Expression to) implements Expression {
  private static final String DOTS = "...";

  /** A range, or else one value with its filters. */
  public static Expression orValue(String word) {
    int dots = Splitting.find(DOTS, word, 0);
    return dots == word.length()
        ? Filtered.parse(word)
        : new Range(
            Filtered.parse(word.substring(0, dots)),
            Filtered.parse(word.substring(dots + DOTS.length())));
  }

  @Override
  public Object value(Variables variables) {
    long first = end(from.value(variables));
    long distance = end(to.value(variables)) - first;
    Budget.checkSteps(Math.abs(distance));
    return new AbstractList<Long>() {
      @Override
      public Long get(int index) {
        return first + (distance < 0 ? -index : index);
      }

      @Override
      public int size() {
        return (int) Math.abs(distance) + 1;
      }
    };
  }

  private static long end(@Nullable Object value) {
    float number = Truth.number(value);
    if (Float.isNaN(number) || Math.abs(number) > 0x1p61) {
      throw Mistake.needs("each end of a range", "a number", value);
    }
    return (long) number;
  }
}
