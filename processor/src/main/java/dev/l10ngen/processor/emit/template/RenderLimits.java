package dev.l10ngen.processor.emit.template;

import java.util.Locale;

/** Ends a template that would run without end or fill the memory. */
public final class RenderLimits {
  private static final int MAX_DEPTH = 150;
  private static final int MAX_STEPS = 3_000_000;
  private static final int MAX_OUTPUT_LENGTH = 64_000_000;

  private int depth;
  private long steps;

  public void enter() {
    checkLimit(++depth, MAX_DEPTH, "partials and loops within one another");
    checkSteps(++steps);
  }

  public void exit() {
    depth--;
  }

  public static void checkSteps(long steps) {
    checkLimit(steps, MAX_STEPS, "loop rounds and partial calls in a template");
  }

  public static void checkLength(long length) {
    checkLimit(length, MAX_OUTPUT_LENGTH, "characters from a template");
  }

  private static void checkLimit(long amount, int most, String unit) {
    if (amount > most) {
      String limit = String.format(Locale.ROOT, "%,d %s", most, unit);
      throw new TemplateException(TemplateProblems.LIMIT_EXCEEDED.withoutPosition(limit));
    }
  }
}
