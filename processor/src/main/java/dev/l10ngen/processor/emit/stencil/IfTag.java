package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.ConditionParser;
import dev.l10ngen.processor.emit.stencil.expression.Expression;
import dev.l10ngen.processor.emit.stencil.expression.Variables;
import dev.l10ngen.processor.emit.stencil.value.Mistake;
import dev.l10ngen.processor.emit.template.Fault;
import dev.l10ngen.processor.findings.Position;
import java.util.ArrayList;
import java.util.List;

/** {@code if}, {@code elif} and {@code else}; or {@code ifnot}. */
record IfTag(List<Branch> branches, Body otherwise) implements Statement {
  /** One test, and what follows it. */
  record Branch(Expression test, Position position, Body body) {}

  static Statement parse(Token.Tag tag, Parser parser) {
    List<Branch> branches = new ArrayList<>();
    Token.Tag head = tag;
    do {
      Expression test = test(head);
      Parser.Section section = parser.until("endif", "elif", "else");
      branches.add(new Branch(test, head.position(), section.body()));
      head = section.end();
    } while (head.name().equals("elif"));
    if (head.name().equals("endif")) {
      return new IfTag(branches, Body.EMPTY);
    }
    if (!head.arguments().isEmpty()) {
      throw new Fault(
          Mistake.of("\"else\" takes no condition", "Write {% elif CONDITION %}.")
              .at(head.position()));
    }
    return new IfTag(branches, parser.until("endif").body());
  }

  private static Expression test(Token.Tag head) {
    try {
      return ConditionParser.parse(
          head.name().equals("ifnot")
              ? List.of("not", head.arguments(1, 1, "VALUE").get(0))
              : head.arguments());
    } catch (Fault fault) {
      throw new Fault(fault.at(head.position()));
    }
  }

  @Override
  public void run(Execution execution, StringBuilder out) {
    chosen(execution.variables()).runInScope(execution, out);
  }

  private Body chosen(Variables variables) {
    for (Branch branch : branches) {
      try {
        if (branch.test().holds(variables)) {
          return branch.body();
        }
      } catch (Fault fault) {
        throw new Fault(fault.at(branch.position()));
      }
    }
    return otherwise;
  }
}
