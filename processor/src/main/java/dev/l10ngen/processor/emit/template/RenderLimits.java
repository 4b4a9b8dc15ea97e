package dev.l10ngen.processor.emit.template;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Stops a template that would run forever or exhaust the memory, by limiting its nesting depth, its
 * number of steps, the size of the values that it works on, and the length of its output.
 */
public final class RenderLimits {
  private static final int MAX_DEPTH = 150;
  private static final int MAX_STEPS = 3_000_000;
  private static final int MAX_OUTPUT_LENGTH = 64_000_000;

  private static final int MAX_WORK = 200_000_000;

  private int depth;
  private long steps;
  private long work;

  public void enter() {
    checkLimit(++depth, MAX_DEPTH, "levels of nested partials and loops");
    checkSteps(++steps);
  }

  public void exit() {
    depth--;
  }

  /**
   * Counts the items or characters of a value that a filter, a comparison or a loop goes through.
   */
  public void countWorkOn(@Nullable Object value) {
    if (value instanceof CharSequence text) {
      countWork(text.length());
    } else {
      countWork(value instanceof List<?> items ? items.size() : 1);
    }
  }

  public void countWork(long amount) {
    work += amount;
    checkLimit(work, MAX_WORK, "items and characters that a template goes through");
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
