package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.processor.emit.template.RenderLimits;
import dev.l10ngen.processor.emit.template.TemplateException;
import java.util.List;

/** The statements of a template, or those between two tags. */
record TemplateBody(List<PositionedStatement> statements) {
  static final TemplateBody EMPTY = new TemplateBody(List.of());

  /** A statement, with the place to blame if it fails. */
  record PositionedStatement(StencilStatement statement, Position position) {}

  void run(RenderState execution, StringBuilder out) {
    for (int i = 0; i < statements.size() && !execution.loops().isJumping(); i++) {
      PositionedStatement next = statements.get(i);
      try {
        next.statement().run(execution, out);
        RenderLimits.checkLength(out.length());
      } catch (TemplateException fault) {
        throw new TemplateException(fault.findingAt(next.position()));
      }
    }
  }

  /** What it sets is forgotten afterwards. */
  void runInScope(RenderState execution, StringBuilder out) {
    execution.variables().pushScope();
    run(execution, out);
    execution.variables().popScope();
  }

  String renderToString(RenderState execution) {
    StringBuilder out = new StringBuilder();
    run(execution, out);
    return out.toString();
  }
}
