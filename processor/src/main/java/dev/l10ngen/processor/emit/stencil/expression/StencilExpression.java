package dev.l10ngen.processor.emit.stencil.expression;

import dev.l10ngen.processor.emit.stencil.value.StencilLogic;
import org.jspecify.annotations.Nullable;

/** Something that has a value, or none. */
public interface StencilExpression {
  @Nullable Object evaluate(VariableScopes variables);

  default boolean isTrue(VariableScopes variables) {
    return StencilLogic.isTruthy(evaluate(variables));
  }
}
