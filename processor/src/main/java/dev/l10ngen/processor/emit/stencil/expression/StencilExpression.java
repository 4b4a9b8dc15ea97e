package dev.l10ngen.processor.emit.stencil.expression;

import dev.l10ngen.processor.emit.stencil.value.StencilLogic;
import org.jspecify.annotations.Nullable;

/** An expression in a Stencil template. It evaluates to null if it has no value. */
public interface StencilExpression {
  @Nullable Object evaluate(VariableScopes variables);

  default boolean isTrue(VariableScopes variables) {
    return StencilLogic.isTruthy(evaluate(variables));
  }
}
