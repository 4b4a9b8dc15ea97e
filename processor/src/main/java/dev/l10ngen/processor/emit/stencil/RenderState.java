package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableScopes;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.template.ContextMap;
import dev.l10ngen.processor.emit.template.RenderLimits;
import java.util.Map;

/** All that changes while one template runs. */
record RenderState(
    VariableScopes variables,
    LoopStack loops,
    BlockInheritance inheritance,
    RenderLimits budget,
    StencilTemplateCache library) {
  static RenderState of(Map<String, Object> context, StencilTemplateCache library) {
    BlockInheritance inheritance = new BlockInheritance();
    ContextMap all =
        new ContextMap(
            context,
            name -> name.equals("block") ? inheritance.renderedBlocks() : context.get(name));
    return new RenderState(
        new VariableScopes(all), new LoopStack(), inheritance, new RenderLimits(), library);
  }

  /** Starts a round of a loop, a call or another template: a scope that counts as a step. */
  void enterScope() {
    budget.enter();
    variables.pushScope();
  }

  void exitScope() {
    variables.popScope();
    budget.exit();
  }

  /** The template that an expression names. */
  TemplateBody resolveTemplate(StencilExpression name) {
    Object value = name.evaluate(variables);
    if (value instanceof String text) {
      return library.load(text);
    }
    throw StencilErrors.wrongType("the name of a template", "a text in quotes", value);
  }
}
