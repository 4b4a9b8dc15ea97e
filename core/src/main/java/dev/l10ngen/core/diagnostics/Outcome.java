package dev.l10ngen.core.diagnostics;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The result of a processing stage, together with the findings that the stage reported. Findings
 * pass from one stage to the next only in this form or as a {@link Report}. If any finding is an
 * error, the value may be incomplete.
 */
public record Outcome<T>(T value, List<Finding> findings) {
  /** A step that can reject its input by throwing {@link InvalidInputException}. */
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

  /** Runs a step. If it throws, returns {@code fallback} with the exception's finding. */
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

  /** Transforms the value, and keeps the findings. */
  public <R> Outcome<R> map(Function<T, R> function) {
    return new Outcome<>(function.apply(value), findings);
  }

  /** Adds the findings to {@code destination}, and returns the value. */
  public T collectFindingsInto(List<Finding> destination) {
    destination.addAll(findings);
    return value;
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }
}
