package dev.l10ngen.processor.emit.stencil.expression;

import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.stencil.value.StencilLogic;
import dev.l10ngen.processor.emit.template.RenderLimits;
import java.util.AbstractList;
import org.jspecify.annotations.Nullable;

/**
 * A Stencil range such as {@code 1...n}, which evaluates to a list of integers that includes both
 * ends. It can ascend or descend.
 */
public record RangeExpression(StencilExpression from, StencilExpression to)
    implements StencilExpression {
  private static final String RANGE_OPERATOR = "...";

  /** Parses a range, or a single value with its filters if the word is not a range. */
  public static StencilExpression parseRangeOrValue(String word) {
    int dots = TagSplitter.findSeparator(RANGE_OPERATOR, word, 0);
    return dots == word.length()
        ? FilterExpression.parse(word)
        : new RangeExpression(
            FilterExpression.parse(word.substring(0, dots)),
            FilterExpression.parse(word.substring(dots + RANGE_OPERATOR.length())));
  }

  @Override
  public Object evaluate(VariableScopes variables) {
    long first = toBound(from.evaluate(variables));
    long distance = toBound(to.evaluate(variables)) - first;
    RenderLimits.checkSteps(Math.abs(distance));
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

  private static long toBound(@Nullable Object value) {
    float number = StencilLogic.toFloat(value);
    if (Float.isNaN(number) || Math.abs(number) > 0x1p61) {
      throw StencilErrors.wrongType("each end of a range", "a number", value);
    }
    return (long) number;
  }
}
