package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import java.util.ArrayList;
import java.util.List;

/**
 * Tracks the running loops of a Stencil template, and any {@code break} or {@code continue} that
 * has not reached its loop yet.
 */
final class LoopStack {
  private static final int NO_TARGET = -1;

  private final List<String> labels = new ArrayList<>();
  private int jumpTarget = NO_TARGET;
  private boolean jumpIsContinue;

  void enterLoop(String label) {
    labels.add(label);
  }

  /**
   * Returns whether the innermost loop may run its next iteration, and clears a pending {@code
   * continue} for that loop.
   */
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

  /**
   * Starts a {@code break} or {@code continue} for the loop with this label, or for the innermost
   * loop if the label is "".
   */
  void jump(String label, boolean isContinue) {
    jumpTarget = label.isEmpty() ? labels.size() - 1 : labels.lastIndexOf(label);
    jumpIsContinue = isContinue;
    if (jumpTarget == NO_TARGET) {
      throw StencilErrors.of(
          label.isEmpty()
              ? "there is no enclosing loop"
              : "no enclosing loop has the label \"" + label + "\"",
          "Label a loop as in {% outer: for item in items %}.");
    }
  }

  boolean isJumping() {
    return jumpTarget != NO_TARGET;
  }
}
