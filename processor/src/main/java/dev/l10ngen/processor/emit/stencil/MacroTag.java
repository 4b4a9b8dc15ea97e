package dev.l10ngen.processor.emit.stencil;

import java.util.List;

/** Defines a body for {@code call}. It is a variable's value like any other. */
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
  public void run(RenderState execution, StringBuilder out) {
    execution.variables().set(name, this);
  }
}
