package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.RangeExpression;
import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableScopes;
import java.util.List;
import java.util.Optional;

/** Gives a variable a value, or the text of its body, until the enclosing tag ends. */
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
  public void run(RenderState execution, StringBuilder out) {
    VariableScopes variables = execution.variables();
    variables.set(
        name, value.isPresent() ? value.get().evaluate(variables) : body.renderToString(execution));
  }
}
