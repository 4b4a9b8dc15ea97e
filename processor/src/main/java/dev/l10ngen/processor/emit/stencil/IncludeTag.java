package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableScopes;
import dev.l10ngen.processor.emit.template.ContextValues;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The Stencil tag {@code include}, which renders another template in place. If the tag names a
 * dictionary variable, that template also sees its fields as variables.
 */
record IncludeTag(StencilExpression name, Optional<String> variable) implements StencilStatement {
  static StencilStatement parse(StencilToken.Tag tag) {
    List<String> words = tag.arguments(1, 2, "\"FILE\" [VARIABLE]");
    return new IncludeTag(
        VariableExpression.parseLiteralOrVariable(words.get(0)),
        words.stream().skip(1).findFirst());
  }

  @Override
  public void run(RenderState state, StringBuilder out) {
    TemplateBody template = state.resolveTemplate(name);
    VariableScopes variables = state.variables();
    state.enterScope();
    if (variable.isPresent() && variables.get(variable.get()) instanceof Map<?, ?> fields) {
      fields.forEach(
          (field, value) -> variables.set(field.toString(), ContextValues.resolveLazy(value)));
    }
    template.run(state, out);
    state.exitScope();
  }
}
