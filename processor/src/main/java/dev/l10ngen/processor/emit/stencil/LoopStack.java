package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import java.util.ArrayList;
import java.util.List;

/** The loops that are running, and a {@code break} or {@code continue} on its way to one. */
final class LoopStack {
  private static final int NO_TARGET = -1;

  private final List<String> labels = new ArrayList<>();
  private int jumpTarget = NO_TARGET;
  private boolean jumpIsContinue;

  void enterLoop(String label) {
    labels.add(label);
  }

  /** Whether the innermost loop has another round. */
  boolean tryNextIteration() {
    if (jumpIsContinue && jumpTarget == labels.size() - 1) {
      jumpTarget = NO_TARGET;
    }
    return jumpTarget == NO_TARGET;
  }

  void exitLoop() {
    labels.remove(labels.size() - 1);
    if (jumpTarget == labels.size()) {
      jumpTarget = NO_TARGET;
    }
  }

  /** Leaves all up to the loop of this label, or for "" up to the innermost. */
  void jump(String label, boolean toNextRound) {
    jumpTarget = label.isEmpty() ? labels.size() - 1 : labels.lastIndexOf(label);
    jumpIsContinue = toNextRound;
    if (jumpTarget == NO_TARGET) {
      throw StencilErrors.of(
          label.isEmpty()
              ? "no loop is running here"
              : "no loop called \"" + label + "\" is running here",
          "A loop gets its label as in {% outer: for item in items %}.");
    }
  }

  boolean isJumping() {
    return jumpTarget != NO_TARGET;
  }
}
