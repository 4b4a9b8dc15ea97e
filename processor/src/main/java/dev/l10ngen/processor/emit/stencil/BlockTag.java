package dev.l10ngen.processor.emit.stencil;

import java.util.Map;
import java.util.Optional;

/**
 * The Stencil tag {@code block}, which marks a section that an extending template can replace. The
 * replacement can read the original output as {@code block.super}.
 */
record BlockTag(String name, TemplateBody body) implements StencilStatement {
  static StencilStatement parse(StencilToken.Tag tag, StencilParser parser) {
    return new BlockTag(tag.arguments(1, 1, "NAME").get(0), parser.parseUntilTagOrEnd("endblock"));
  }

  @Override
  public void run(RenderState state, StringBuilder out) {
    Optional<BlockTag> replacement = state.inheritance().takeReplacement(name);
    if (replacement.isEmpty()) {
      String text = body.renderToString(state);
      state.inheritance().recordOutput(name, text);
      out.append(text);
      return;
    }
    StringBuilder inherited = new StringBuilder();
    run(state, inherited);
    state.enterScope();
    state.variables().set("block", Map.of("super", inherited.toString()));
    replacement.get().run(state, out);
    state.exitScope();
  }
}
