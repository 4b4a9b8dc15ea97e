package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.template.Budget;
import dev.l10ngen.processor.emit.template.Fault;
import dev.l10ngen.processor.findings.Position;
import java.util.List;

/** The statements of a template, or those between two tags. */
record Body(List<Placed> statements) {
  static final Body EMPTY = new Body(List.of());

  /** A statement, with the place to blame if it fails. */
  record Placed(Statement statement, Position position) {}

  void run(Execution execution, StringBuilder out) {
    for (int i = 0; i < statements.size() && !execution.loops().isJumping(); i++) {
      Placed next = statements.get(i);
      try {
        next.statement().run(execution, out);
        Budget.checkLength(out.length());
      } catch (Fault fault) {
        throw new Fault(fault.at(next.position()));
      }
    }
  }

  /** What it sets is forgotten afterwards. */
  void runInScope(Execution execution, StringBuilder out) {
    execution.variables().open();
    run(execution, out);
    execution.variables().close();
  }

  String text(Execution execution) {
    StringBuilder out = new StringBuilder();
    run(execution, out);
    return out.toString();
  }
}
