package dev.l10ngen.processor.findings;

import java.util.List;

/** What a stage made, and what it found on the way. With errors, the value is a best effort. */
public record Outcome<T>(T value, List<Finding> findings) {
  public Outcome {
    findings = List.copyOf(findings);
  }

  /** The value, after handing the findings on. */
  public T collect(List<Finding> all) {
    all.addAll(findings);
    return value;
  }

  public boolean failed() {
    return findings.stream().anyMatch(Finding::isError);
  }
}
