package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableExpression;

/**
 * The Stencil tag {@code import}, which runs another template for the macros and variables that it
 * defines, and discards its output.
 */
record ImportTag(StencilExpression name) implements StencilStatement {
  static StencilStatement parse(StencilToken.Tag tag) {
    return new ImportTag(
        VariableExpression.parseLiteralOrVariable(tag.arguments(1, 1, "\"FILE\"").get(0)));
  }

  @Override
  public void run(RenderState state, StringBuilder out) {
    state.limits().enter();
    state.resolveTemplate(name).run(state, new StringBuilder());
    state.limits().exit();
  }
}
