package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableExpression;

/** Runs another template for the macros and variables that it sets, and drops its text. */
record ImportTag(StencilExpression name) implements StencilStatement {
  static StencilStatement parse(StencilToken.Tag tag) {
    return new ImportTag(
        VariableExpression.parseLiteralOrVariable(tag.arguments(1, 1, "\"FILE\"").get(0)));
  }

  @Override
  public void run(RenderState execution, StringBuilder out) {
    execution.budget().enter();
    execution.resolveTemplate(name).run(execution, new StringBuilder());
    execution.budget().exit();
  }
}
