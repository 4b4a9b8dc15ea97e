package dev.l10ngen.processor.emit.template;

import java.util.Locale;

/** Ends a template that would run without end or fill the memory. */
public final class Budget {
  private static final int DEEPEST = 150;
  private static final int MOST_STEPS = 3_000_000;
  private static final int LONGEST = 64_000_000;

  private int depth;
  private long steps;

  public void enter() {
    check(++depth, DEEPEST, "partials and loops within one another");
    checkSteps(++steps);
  }

  public void leave() {
    depth--;
  }

  public static void checkSteps(long steps) {
    check(steps, MOST_STEPS, "loop rounds and partial calls in a template");
  }

  public static void checkLength(long length) {
    check(length, LONGEST, "characters from a template");
  }

  private static void check(long amount, int most, String unit) {
    if (amount > most) {
      String limit = String.format(Locale.ROOT, "%,d %s", most, unit);
      throw new Fault(TemplateProblems.PAST_LIMIT.with(limit));
    }
  }
}
