package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.value.Mistake;
import java.util.ArrayList;
import java.util.List;

/** The loops that are running, and a {@code break} or {@code continue} on its way to one. */
final class Loops {
  private static final int NONE = -1;

  private final List<String> labels = new ArrayList<>();
  private int target = NONE;
  private boolean targetGoesOn;

  void start(String label) {
    labels.add(label);
  }

  /** Whether the innermost loop has another round. */
  boolean goesOn() {
    if (targetGoesOn && target == labels.size() - 1) {
      target = NONE;
    }
    return target == NONE;
  }

  void end() {
    labels.remove(labels.size() - 1);
    if (target == labels.size()) {
      target = NONE;
    }
  }

  /** Leaves all up to the loop of this label, or for "" up to the innermost. */
  void jump(String label, boolean toNextRound) {
    target = label.isEmpty() ? labels.size() - 1 : labels.lastIndexOf(label);
    targetGoesOn = toNextRound;
    if (target == NONE) {
      throw Mistake.of(
          label.isEmpty()
              ? "no loop is running here"
              : "no loop called \"" + label + "\" is running here",
          "A loop gets its label as in {% outer: for item in items %}.");
    }
  }

  boolean isJumping() {
    return target != NONE;
  }
}
