package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableExpression;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import java.util.HashMap;
import java.util.Map;

/** Runs another template with this one's blocks for its own. All else below the tag is dropped. */
record ExtendsTag(StencilExpression name, Map<String, BlockTag> blocks)
    implements StencilStatement {
  static StencilStatement parse(StencilToken.Tag tag, StencilParser parser) {
    StencilExpression name =
        VariableExpression.parseLiteralOrVariable(tag.arguments(1, 1, "\"FILE\"").get(0));
    if (parser.countOpenTags("extends") > 1) {
      throw StencilErrors.of("a template can extend only one other", "Remove this \"extends\".");
    }
    Map<String, BlockTag> blocks = new HashMap<>();
    for (TemplateBody.PositionedStatement placed : parser.parseRemaining().statements()) {
      if (placed.statement() instanceof BlockTag block) {
        blocks.put(block.name(), block);
      }
    }
    return new ExtendsTag(name, blocks);
  }

  @Override
  public void run(RenderState execution, StringBuilder out) {
    TemplateBody base = execution.resolveTemplate(name);
    execution.enterScope();
    execution.inheritance().enterExtends(blocks.values());
    base.run(execution, out);
    execution.inheritance().exitExtends();
    execution.exitScope();
  }
}
