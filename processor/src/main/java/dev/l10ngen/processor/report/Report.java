package dev.l10ngen.processor.report;

import dev.l10ngen.processor.findings.Finding;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that a run has to say. Several annotations or inputs add up to one.
 *
 * @param notes what could not be checked, and why, a sentence each
 */
public record Report(List<Finding> findings, List<Coverage> coverage, List<String> notes) {
  public static final Report EMPTY = of(List.of());

  public Report {
    findings = List.copyOf(findings);
    coverage = List.copyOf(coverage);
    notes = List.copyOf(notes);
  }

  public static Report of(List<Finding> findings) {
    return new Report(findings, List.of(), List.of());
  }

  /** Both, with what they say of the same file said once. */
  public Report plus(Report other) {
    return new Report(
        union(findings, other.findings),
        union(coverage, other.coverage),
        union(notes, other.notes));
  }

  private static <T> List<T> union(List<T> first, List<T> second) {
    return first.isEmpty() || second.isEmpty()
        ? (first.isEmpty() ? second : first)
        : Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  public Report withFindings(List<Finding> replacement) {
    return new Report(replacement, coverage, notes);
  }

  public boolean failed() {
    return errors() > 0;
  }

  public int errors() {
    return (int) findings.stream().filter(Finding::isError).count();
  }

  public int warnings() {
    return findings.size() - errors();
  }
}
