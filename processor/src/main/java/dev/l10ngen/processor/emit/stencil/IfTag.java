package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.processor.emit.stencil.expression.ConditionParser;
import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableScopes;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.template.TemplateException;
import java.util.ArrayList;
import java.util.List;

/**
 * The Stencil tags {@code if} and {@code ifnot}, with their {@code elif} and {@code else} branches.
 */
record IfTag(List<Branch> branches, TemplateBody elseBody) implements StencilStatement {
  /** A condition, and the body to render if it is true. */
  record Branch(StencilExpression condition, Position position, TemplateBody body) {}

  static StencilStatement parse(StencilToken.Tag tag, StencilParser parser) {
    List<Branch> branches = new ArrayList<>();
    StencilToken.Tag branchTag = tag;
    do {
      StencilExpression condition = parseCondition(branchTag);
      StencilParser.Section section = parser.parseUntil("endif", "elif", "else");
      branches.add(new Branch(condition, branchTag.position(), section.body()));
      branchTag = section.endTag();
    } while (branchTag.name().equals("elif"));
    if (branchTag.name().equals("endif")) {
      return new IfTag(branches, TemplateBody.EMPTY);
    }
    if (!branchTag.arguments().isEmpty()) {
      throw new TemplateException(
          StencilErrors.of("\"else\" takes no condition", "Write {% elif CONDITION %}.")
              .findingAt(branchTag.position()));
    }
    return new IfTag(branches, parser.parseUntil("endif").body());
  }

  private static StencilExpression parseCondition(StencilToken.Tag branchTag) {
    try {
      return ConditionParser.parse(
          branchTag.name().equals("ifnot")
              ? List.of("not", branchTag.arguments(1, 1, "VALUE").get(0))
              : branchTag.arguments());
    } catch (TemplateException e) {
      throw new TemplateException(e.findingAt(branchTag.position()));
    }
  }

  @Override
  public void run(RenderState state, StringBuilder out) {
    selectBranch(state.variables()).runInScope(state, out);
  }

  private TemplateBody selectBranch(VariableScopes variables) {
    for (Branch branch : branches) {
      try {
        if (branch.condition().isTrue(variables)) {
          return branch.body();
        }
      } catch (TemplateException e) {
        throw new TemplateException(e.findingAt(branch.position()));
      }
    }
    return elseBody;
  }
}
