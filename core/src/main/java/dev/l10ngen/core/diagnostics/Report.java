package dev.l10ngen.core.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Everything that a run reports: findings, translation coverage and notes. The reports of several
 * annotations or inputs are merged into one.
 *
 * @param notes what could not be checked and why, one sentence each
 * @param noUseFound the keys and assets that are neither known to be used nor known to be unused
 */
public record Report(
    List<Finding> findings,
    List<TranslationCoverage> coverage,
    List<String> notes,
    List<NoUseFound> noUseFound) {
  public static final Report EMPTY = of(List.of());

  public Report {
    findings = List.copyOf(findings);
    coverage = List.copyOf(coverage);
    notes = List.copyOf(notes);
    noUseFound = List.copyOf(noUseFound);
  }

  public Report(List<Finding> findings, List<TranslationCoverage> coverage, List<String> notes) {
    this(findings, coverage, notes, List.of());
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
        union(parts, Report::notes),
        union(parts, Report::noUseFound));
  }

  /** Joins reports that cannot have an item in common. */
  public static Report concat(List<Report> parts) {
    return new Report(
        parts.stream().flatMap(it -> it.findings.stream()).toList(),
        parts.stream().flatMap(it -> it.coverage.stream()).toList(),
        parts.stream().flatMap(it -> it.notes.stream()).toList(),
        parts.stream().flatMap(it -> it.noUseFound.stream()).toList());
  }

  private static <T> List<T> union(List<Report> parts, Function<Report, List<T>> field) {
    List<List<T>> lists = parts.stream().map(field).filter(list -> !list.isEmpty()).toList();
    return lists.size() == 1
        ? lists.get(0)
        : lists.stream().flatMap(List::stream).distinct().toList();
  }

  public Report withFindings(List<Finding> replacement) {
    return new Report(replacement, coverage, notes, noUseFound);
  }

  /**
   * Returns the report with the findings that {@code filter} returns, and without the names whose
   * findings it drops.
   */
  public Report filterFindings(UnaryOperator<List<Finding>> filter) {
    Function<Finding, List<?>> subject = it -> Arrays.asList(it.rule(), it.position(), it.key());
    Set<List<?>> kept =
        filter.apply(noUseFound.stream().map(NoUseFound::finding).toList()).stream()
            .map(subject)
            .collect(Collectors.toSet());
    return new Report(
        filter.apply(findings),
        coverage,
        notes,
        noUseFound.stream().filter(it -> kept.contains(subject.apply(it.finding()))).toList());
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
