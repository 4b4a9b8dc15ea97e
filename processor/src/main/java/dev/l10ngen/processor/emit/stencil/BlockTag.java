package dev.l10ngen.processor.emit.stencil;

import java.util.Map;
import java.util.Optional;

/** A part that an extending template can replace, and in which that one has {@code block.super}. */
record BlockTag(String name, Body body) implements Statement {
  static Statement parse(Token.Tag tag, Parser parser) {
    return new BlockTag(tag.arguments(1, 1, "NAME").get(0), parser.untilOrRest("endblock"));
  }

  @Override
  public void run(Execution execution, StringBuilder out) {
    Optional<BlockTag> replacement = execution.inheritance().takeReplacement(name);
    if (replacement.isEmpty()) {
      String text = body.text(execution);
      execution.inheritance().remember(name, text);
      out.append(text);
      return;
    }
    StringBuilder inherited = new StringBuilder();
    run(execution, inherited);
    execution.enter();
    execution.variables().set("block", Map.of("super", inherited.toString()));
    replacement.get().run(execution, out);
    execution.leave();
  }
}
