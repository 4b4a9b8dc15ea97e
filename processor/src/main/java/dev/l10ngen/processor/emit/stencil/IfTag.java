package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.processor.emit.stencil.expression.ConditionParser;
import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableScopes;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.template.TemplateException;
import java.util.ArrayList;
import java.util.List;

/** {@code if}, {@code elif} and {@code else}; or {@code ifnot}. */
record IfTag(List<Branch> branches, TemplateBody elseBody) implements StencilStatement {
  /** One test, and what follows it. */
  record Branch(StencilExpression condition, Position position, TemplateBody body) {}

  static StencilStatement parse(StencilToken.Tag tag, StencilParser parser) {
    List<Branch> branches = new ArrayList<>();
    StencilToken.Tag head = tag;
    do {
      StencilExpression test = parseCondition(head);
      StencilParser.Section section = parser.parseUntil("endif", "elif", "else");
      branches.add(new Branch(test, head.position(), section.body()));
      head = section.endTag();
    } while (head.name().equals("elif"));
    if (head.name().equals("endif")) {
      return new IfTag(branches, TemplateBody.EMPTY);
    }
    if (!head.arguments().isEmpty()) {
      throw new TemplateException(
          StencilErrors.of("\"else\" takes no condition", "Write {% elif CONDITION %}.")
              .findingAt(head.position()));
    }
    return new IfTag(branches, parser.parseUntil("endif").body());
  }

  private static StencilExpression parseCondition(StencilToken.Tag head) {
    try {
      return ConditionParser.parse(
          head.name().equals("ifnot")
              ? List.of("not", head.arguments(1, 1, "VALUE").get(0))
              : head.arguments());
    } catch (TemplateException fault) {
      throw new TemplateException(fault.findingAt(head.position()));
    }
  }

  @Override
  public void run(RenderState execution, StringBuilder out) {
    selectBranch(execution.variables()).runInScope(execution, out);
  }

  private TemplateBody selectBranch(VariableScopes variables) {
    for (Branch branch : branches) {
      try {
        if (branch.condition().isTrue(variables)) {
          return branch.body();
        }
      } catch (TemplateException fault) {
        throw new TemplateException(fault.findingAt(branch.position()));
      }
    }
    return elseBody;
  }
}
