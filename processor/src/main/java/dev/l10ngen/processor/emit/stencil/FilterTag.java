package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.Expression;
import dev.l10ngen.processor.emit.stencil.expression.Filtered;
import dev.l10ngen.processor.emit.stencil.expression.Lookup;
import dev.l10ngen.processor.emit.stencil.expression.Variables;
import dev.l10ngen.processor.emit.stencil.value.Printing;

/** Sends what its body writes through filters. */
record FilterTag(Expression filtered, Body body) implements Statement {
  private static final String TEXT = "filter_value";

  static Statement parse(Token.Tag tag, Parser parser) {
    Expression filtered = Filtered.through(tag.arguments(1, 1, "FILTERS").get(0), Lookup.of(TEXT));
    return new FilterTag(filtered, parser.until("endfilter").body());
  }

  @Override
  public void run(Execution execution, StringBuilder out) {
    String text = body.text(execution);
    Variables variables = execution.variables();
    variables.open();
    variables.set(TEXT, text);
    out.append(Printing.of(filtered.value(variables)));
    variables.close();
  }
}
