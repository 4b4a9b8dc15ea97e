package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.RangeExpression;
import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableScopes;
import java.util.List;
import java.util.Optional;

/**
 * The Stencil tag {@code set}, which assigns a value or the output of its body to a variable until
 * the enclosing tag ends.
 */
record SetTag(String name, Optional<StencilExpression> value, TemplateBody body)
    implements StencilStatement {
  static StencilStatement parse(StencilToken.Tag tag, StencilParser parser) {
    List<String> words = tag.arguments(1, 2, "NAME [VALUE]");
    return words.size() == 2
        ? new SetTag(
            words.get(0),
            Optional.of(RangeExpression.parseRangeOrValue(words.get(1))),
            TemplateBody.EMPTY)
        : new SetTag(words.get(0), Optional.empty(), parser.parseUntil("endset").body());
  }

  @Override
  public void run(RenderState state, StringBuilder out) {
    VariableScopes variables = state.variables();
    Object result =
        value.isPresent() ? value.get().evaluate(variables) : body.renderToString(state);
    state.limits().countWorkOn(value.isPresent() ? null : result);
    variables.set(name, result);
  }
}
