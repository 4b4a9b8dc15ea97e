package dev.l10ngen.core.diagnostics;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The result of a stage, with the findings that the stage made. Findings pass from one stage to the
 * next only in this form or as a {@link Report}. If one is an error, the value is a best effort.
 */
public record Outcome<T>(T value, List<Finding> findings) {
  /** A step that may give up on its input. */
  public interface Step<T> {
    Outcome<T> run() throws InvalidInputException;
  }

  public Outcome {
    findings = List.copyOf(findings);
  }

  /** Returns an outcome without findings. */
  public static <T> Outcome<T> of(T value) {
    return new Outcome<>(value, List.of());
  }

  /**
   * Runs a step. If it gives up, the outcome is {@code fallback} with the reason as its finding.
   */
  public static <T> Outcome<T> attempt(Step<T> step, T fallback) {
    try {
      return step.run();
    } catch (InvalidInputException e) {
      return new Outcome<>(fallback, List.of(e.finding()));
    }
  }

  /** Joins the items and the findings of two outcomes. */
  public static <T> Outcome<List<T>> concat(Outcome<List<T>> first, Outcome<List<T>> second) {
    return new Outcome<>(
        Stream.concat(first.value.stream(), second.value.stream()).toList(),
        Stream.concat(first.findings.stream(), second.findings.stream()).toList());
  }

  /** Returns another value with the same findings. */
  public <R> Outcome<R> map(Function<T, R> function) {
    return new Outcome<>(function.apply(value), findings);
  }

  /** Adds the findings to those of the calling stage, and returns the value. */
  public T collectFindingsInto(List<Finding> all) {
    all.addAll(findings);
    return value;
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }
}
