package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.Expression;
import dev.l10ngen.processor.emit.stencil.expression.Lookup;
import dev.l10ngen.processor.emit.stencil.value.Mistake;
import java.util.HashMap;
import java.util.Map;

/** Runs another template with this one's blocks for its own. All else below the tag is dropped. */
record ExtendsTag(Expression name, Map<String, BlockTag> blocks) implements Statement {
  static Statement parse(Token.Tag tag, Parser parser) {
    Expression name = Lookup.of(tag.arguments(1, 1, "\"FILE\"").get(0));
    if (parser.depthIn("extends") > 1) {
      throw Mistake.of("a template can extend only one other", "Remove this \"extends\".");
    }
    Map<String, BlockTag> blocks = new HashMap<>();
    for (Body.Placed placed : parser.rest().statements()) {
      if (placed.statement() instanceof BlockTag block) {
        blocks.put(block.name(), block);
      }
    }
    return new ExtendsTag(name, blocks);
  }

  @Override
  public void run(Execution execution, StringBuilder out) {
    Body base = execution.template(name);
    execution.enter();
    execution.inheritance().start(blocks.values());
    base.run(execution, out);
    execution.inheritance().end();
    execution.leave();
  }
}
