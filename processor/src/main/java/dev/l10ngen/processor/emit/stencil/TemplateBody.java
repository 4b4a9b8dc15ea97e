package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.processor.emit.template.RenderLimits;
import dev.l10ngen.processor.emit.template.TemplateException;
import java.util.List;

/** The statements of a whole Stencil template, or those between two tags. */
record TemplateBody(List<PositionedStatement> statements) {
  static final TemplateBody EMPTY = new TemplateBody(List.of());

  /** A statement, with the position to report if it fails. */
  record PositionedStatement(StencilStatement statement, Position position) {}

  void run(RenderState state, StringBuilder out) {
    for (int i = 0; i < statements.size() && !state.loops().isJumping(); i++) {
      PositionedStatement positioned = statements.get(i);
      try {
        positioned.statement().run(state, out);
        RenderLimits.checkLength(out.length());
        state.limits().countWork(1);
      } catch (TemplateException e) {
        throw new TemplateException(e.findingAt(positioned.position()));
      }
    }
  }

  /**
   * Runs the statements in a new scope, so that the variables they set are discarded afterwards.
   */
  void runInScope(RenderState state, StringBuilder out) {
    state.variables().pushScope();
    run(state, out);
    state.variables().popScope();
  }

  String renderToString(RenderState state) {
    StringBuilder out = new StringBuilder();
    run(state, out);
    return out.toString();
  }
}
