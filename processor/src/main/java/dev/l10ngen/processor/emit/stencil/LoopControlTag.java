package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import java.util.List;

/**
 * The Stencil tags {@code break} and {@code continue}. The label names a loop, or is "" for the
 * innermost one.
 */
record LoopControlTag(String label, boolean isContinue) implements StencilStatement {
  static StencilStatement parse(StencilToken.Tag tag, StencilParser parser) {
    List<String> words = tag.arguments(0, 1, "[LABEL]");
    if (parser.countOpenTags("for") == 0) {
      throw StencilErrors.of(
          "\"" + tag.name() + "\" is not inside a loop", "Move it into a \"for\".");
    }
    return new LoopControlTag(String.join("", words), tag.name().equals("continue"));
  }

  @Override
  public void run(RenderState state, StringBuilder out) {
    state.loops().jump(label, isContinue);
  }
}
