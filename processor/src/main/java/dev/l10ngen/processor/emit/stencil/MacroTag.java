package dev.l10ngen.processor.emit.stencil;

import java.util.List;

/**
 * The Stencil tag {@code macro}, which defines a body for {@code call} to run. The macro is stored
 * in an ordinary variable.
 */
record MacroTag(String name, List<String> parameters, TemplateBody body)
    implements StencilStatement {
  static StencilStatement parse(StencilToken.Tag tag, StencilParser parser) {
    List<String> words = tag.arguments(1, Integer.MAX_VALUE, "NAME [PARAMETER...]");
    return new MacroTag(
        words.get(0),
        List.copyOf(words.subList(1, words.size())),
        parser.parseUntil("endmacro").body());
  }

  @Override
  public void run(RenderState state, StringBuilder out) {
    state.variables().set(name, this);
  }
}
