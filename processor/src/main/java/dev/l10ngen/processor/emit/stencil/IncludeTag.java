package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableScopes;
import dev.l10ngen.processor.emit.template.ContextValues;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs another template here, which can also see the fields of one variable by their names. */
record IncludeTag(StencilExpression name, Optional<String> variable) implements StencilStatement {
  static StencilStatement parse(StencilToken.Tag tag) {
    List<String> words = tag.arguments(1, 2, "\"FILE\" [VARIABLE]");
    return new IncludeTag(
        VariableExpression.parseLiteralOrVariable(words.get(0)),
        words.stream().skip(1).findFirst());
  }

  @Override
  public void run(RenderState execution, StringBuilder out) {
    TemplateBody template = execution.resolveTemplate(name);
    VariableScopes variables = execution.variables();
    execution.enterScope();
    if (variable.isPresent() && variables.get(variable.get()) instanceof Map<?, ?> fields) {
      fields.forEach(
          (field, value) -> variables.set(field.toString(), ContextValues.resolveLazy(value)));
    }
    template.run(execution, out);
    execution.exitScope();
  }
}
