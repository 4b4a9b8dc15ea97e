package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import java.util.List;

/** {@code break} or {@code continue}, with a loop's label or "". */
record LoopControlTag(String label, boolean isContinue) implements StencilStatement {
  static StencilStatement parse(StencilToken.Tag tag, StencilParser parser) {
    List<String> words = tag.arguments(0, 1, "[LABEL]");
    if (parser.countOpenTags("for") == 0) {
      throw StencilErrors.of(
          "\"" + tag.name() + "\" stands outside any loop", "Move it into a \"for\".");
    }
    return new LoopControlTag(String.join("", words), tag.name().equals("continue"));
  }

  @Override
  public void run(RenderState execution, StringBuilder out) {
    execution.loops().jump(label, isContinue);
  }
}
