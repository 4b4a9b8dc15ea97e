package dev.l10ngen.processor.emit.template;

import java.util.Locale;

/**
 * Stops a template that would run forever or exhaust the memory, by limiting its nesting depth, its
 * number of steps and the length of its output.
 */
public final class RenderLimits {
  private static final int MAX_DEPTH = 150;
  private static final int MAX_STEPS = 3_000_000;
  private static final int MAX_OUTPUT_LENGTH = 64_000_000;

  private int depth;
  private long steps;

  public void enter() {
    checkLimit(++depth, MAX_DEPTH, "levels of nested partials and loops");
    checkSteps(++steps);
  }

  public void exit() {
    depth--;
  }

  public static void checkSteps(long steps) {
    checkLimit(steps, MAX_STEPS, "loop iterations and partial calls in a template");
  }

  public static void checkLength(long length) {
    checkLimit(length, MAX_OUTPUT_LENGTH, "characters from a template");
  }

  private static void checkLimit(long amount, int max, String unit) {
    if (amount > max) {
      String limit = String.format(Locale.ROOT, "%,d %s", max, unit);
      throw new TemplateException(TemplateProblems.LIMIT_EXCEEDED.withoutPosition(limit));
    }
  }
}
