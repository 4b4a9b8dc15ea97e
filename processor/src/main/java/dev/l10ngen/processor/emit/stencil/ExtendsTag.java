package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableExpression;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import java.util.HashMap;
import java.util.Map;

/**
 * The Stencil tag {@code extends}, which renders a base template with its blocks replaced by those
 * of this template. Everything after the tag other than blocks is ignored.
 */
record ExtendsTag(StencilExpression name, Map<String, BlockTag> blocks)
    implements StencilStatement {
  static StencilStatement parse(StencilToken.Tag tag, StencilParser parser) {
    StencilExpression name =
        VariableExpression.parseLiteralOrVariable(tag.arguments(1, 1, "\"FILE\"").get(0));
    if (parser.countOpenTags("extends") > 1) {
      throw StencilErrors.of(
          "a template can extend only one base template", "Remove this \"extends\".");
    }
    Map<String, BlockTag> blocks = new HashMap<>();
    for (TemplateBody.PositionedStatement positioned : parser.parseRemaining().statements()) {
      if (positioned.statement() instanceof BlockTag block) {
        blocks.put(block.name(), block);
      }
    }
    return new ExtendsTag(name, blocks);
  }

  @Override
  public void run(RenderState state, StringBuilder out) {
    TemplateBody base = state.resolveTemplate(name);
    state.enterScope();
    state.inheritance().enterExtends(blocks.values());
    base.run(state, out);
    state.inheritance().exitExtends();
    state.exitScope();
  }
}
