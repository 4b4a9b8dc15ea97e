package dev.l10ngen.core.diagnostics;

import java.util.List;
import java.util.function.Function;

/**
 * Everything that a run reports: findings, translation coverage and notes. The reports of several
 * annotations or inputs are merged into one.
 *
 * @param notes what could not be checked and why, one sentence each
 */
public record Report(
    List<Finding> findings, List<TranslationCoverage> coverage, List<String> notes) {
  public static final Report EMPTY = of(List.of());

  public Report {
    findings = List.copyOf(findings);
    coverage = List.copyOf(coverage);
    notes = List.copyOf(notes);
  }

  public static Report of(List<Finding> findings) {
    return new Report(findings, List.of(), List.of());
  }

  /** Returns a report with a single note, for a check that could not run. */
  public static Report ofNote(String sentence) {
    return new Report(List.of(), List.of(), List.of(sentence));
  }

  public Report plus(Report other) {
    return merge(List.of(this, other));
  }

  /**
   * Merges reports. An item that several of them contain, because they cover the same file, appears
   * once.
   */
  public static Report merge(List<Report> parts) {
    return new Report(
        union(parts, Report::findings),
        union(parts, Report::coverage),
        union(parts, Report::notes));
  }

  private static <T> List<T> union(List<Report> parts, Function<Report, List<T>> field) {
    List<List<T>> lists = parts.stream().map(field).filter(list -> !list.isEmpty()).toList();
    return lists.size() == 1
        ? lists.get(0)
        : lists.stream().flatMap(List::stream).distinct().toList();
  }

  public Report withFindings(List<Finding> replacement) {
    return new Report(replacement, coverage, notes);
  }

  public boolean hasErrors() {
    return errorCount() > 0;
  }

  public int errorCount() {
    return (int) findings.stream().filter(Finding::isError).count();
  }

  public int warningCount() {
    return findings.size() - errorCount();
  }
}
