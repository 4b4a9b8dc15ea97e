package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableScopes;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.template.ContextMap;
import dev.l10ngen.processor.emit.template.RenderLimits;
import java.util.Map;

/** The mutable state of one rendering of a Stencil template. */
record RenderState(
    VariableScopes variables,
    LoopStack loops,
    BlockInheritance inheritance,
    RenderLimits limits,
    StencilTemplateCache templateCache) {
  static RenderState of(Map<String, Object> context, StencilTemplateCache templateCache) {
    BlockInheritance inheritance = new BlockInheritance();
    ContextMap contextWithBlock =
        new ContextMap(
            context,
            name -> name.equals("block") ? inheritance.renderedBlocks() : context.get(name));
    RenderLimits limits = new RenderLimits();
    return new RenderState(
        new VariableScopes(contextWithBlock, limits),
        new LoopStack(),
        inheritance,
        limits,
        templateCache);
  }

  /**
   * Opens the variable scope of a loop iteration, a macro call or another template, and counts it
   * towards the rendering limits.
   */
  void enterScope() {
    limits.enter();
    variables.pushScope();
  }

  void exitScope() {
    variables.popScope();
    limits.exit();
  }

  /** Loads the template whose name the expression evaluates to. */
  TemplateBody resolveTemplate(StencilExpression name) {
    Object value = name.evaluate(variables);
    if (value instanceof String text) {
      return templateCache.load(text);
    }
    throw StencilErrors.wrongType("the name of a template", "a quoted string", value);
  }
}
