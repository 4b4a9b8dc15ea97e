package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.FilterExpression;
import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableScopes;
import dev.l10ngen.processor.emit.stencil.value.StencilValueFormatter;

/** The Stencil tag {@code filter}, which passes the output of its body through filters. */
record FilterTag(StencilExpression filterChain, TemplateBody body) implements StencilStatement {
  private static final String BODY_VARIABLE = "filter_value";

  static StencilStatement parse(StencilToken.Tag tag, StencilParser parser) {
    StencilExpression filterChain =
        FilterExpression.parseChain(
            tag.arguments(1, 1, "FILTERS").get(0),
            VariableExpression.parseLiteralOrVariable(BODY_VARIABLE));
    return new FilterTag(filterChain, parser.parseUntil("endfilter").body());
  }

  @Override
  public void run(RenderState state, StringBuilder out) {
    String text = body.renderToString(state);
    VariableScopes variables = state.variables();
    variables.pushScope();
    variables.set(BODY_VARIABLE, text);
    out.append(StencilValueFormatter.format(filterChain.evaluate(variables)));
    variables.popScope();
  }
}
