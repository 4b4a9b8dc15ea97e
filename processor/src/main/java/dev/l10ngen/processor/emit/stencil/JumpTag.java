package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.value.Mistake;
import java.util.List;

/** {@code break} or {@code continue}, with a loop's label or "". */
record JumpTag(String label, boolean toNextRound) implements Statement {
  static Statement parse(Token.Tag tag, Parser parser) {
    List<String> words = tag.arguments(0, 1, "[LABEL]");
    if (parser.depthIn("for") == 0) {
      throw Mistake.of("\"" + tag.name() + "\" stands outside any loop", "Move it into a \"for\".");
    }
    return new JumpTag(String.join("", words), tag.name().equals("continue"));
  }

  @Override
  public void run(Execution execution, StringBuilder out) {
    execution.loops().jump(label, toNextRound);
  }
}
