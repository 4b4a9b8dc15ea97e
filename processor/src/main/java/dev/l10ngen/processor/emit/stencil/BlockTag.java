package dev.l10ngen.processor.emit.stencil;

import java.util.Map;
import java.util.Optional;

/** A part that an extending template can replace, and in which that one has {@code block.super}. */
record BlockTag(String name, TemplateBody body) implements StencilStatement {
  static StencilStatement parse(StencilToken.Tag tag, StencilParser parser) {
    return new BlockTag(tag.arguments(1, 1, "NAME").get(0), parser.parseUntilTagOrEnd("endblock"));
  }

  @Override
  public void run(RenderState execution, StringBuilder out) {
    Optional<BlockTag> replacement = execution.inheritance().takeReplacement(name);
    if (replacement.isEmpty()) {
      String text = body.renderToString(execution);
      execution.inheritance().recordOutput(name, text);
      out.append(text);
      return;
    }
    StringBuilder inherited = new StringBuilder();
    run(execution, inherited);
    execution.enterScope();
    execution.variables().set("block", Map.of("super", inherited.toString()));
    replacement.get().run(execution, out);
    execution.exitScope();
  }
}
