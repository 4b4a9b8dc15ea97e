package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.Expression;
import dev.l10ngen.processor.emit.stencil.expression.Lookup;

/** Runs another template for the macros and variables that it sets, and drops its text. */
record ImportTag(Expression name) implements Statement {
  static Statement parse(Token.Tag tag) {
    return new ImportTag(Lookup.of(tag.arguments(1, 1, "\"FILE\"").get(0)));
  }

  @Override
  public void run(Execution execution, StringBuilder out) {
    execution.budget().enter();
    execution.template(name).run(execution, new StringBuilder());
    execution.budget().leave();
  }
}
