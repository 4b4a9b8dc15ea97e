package dev.l10ngen.processor.report;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Formats findings for the console: errors first, and then by {@code Impact}. Findings that would
 * flood the console are grouped.
 */
public final class ConsoleReport {
  /** The line budget for warnings: two screens of 24 lines, minus the build tool's own output. */
  private static final int MAX_LINES = 44;

  private static final int COLUMNS = 80;

  /**
   * One console message, of one or more lines.
   *
   * @param firstFinding the first of the findings that the message represents
   */
  public record Item(Finding firstFinding, int findingCount, String text) {
    int lineCount() {
      return text.lines().mapToInt(line -> 1 + line.length() / COLUMNS).sum();
    }
  }

  private ConsoleReport() {}

  /** Returns one complete message for each finding, errors first. */
  public static List<Item> listInFull(List<Finding> findings) {
    return findings.stream()
        .sorted(Comparator.comparing(Finding::severity).reversed())
        .map(RuleSection::toFullItem)
        .toList();
  }

  /**
   * Returns the findings grouped by rule. Many findings of one rule in one file collapse into one
   * line. If the warnings still exceed two screens, the rules with the most lines are shortened
   * until they fit. Errors are never merged across files.
   */
  public static List<Item> listGrouped(List<Finding> findings) {
    List<Item> items = new ArrayList<>();
    groupByRule(findings, Severity.ERROR).forEach(section -> items.addAll(section.items()));
    List<RuleSection> warnings = groupByRule(findings, Severity.WARNING);
    while (warnings.stream().mapToInt(RuleSection::lineCount).sum() > MAX_LINES) {
      Optional<RuleSection> longest =
          warnings.stream()
              .filter(RuleSection::canShorten)
              .max(Comparator.comparingInt(RuleSection::lineCount));
      if (longest.isEmpty()) {
        break;
      }
      longest.get().shorten();
    }
    warnings.forEach(section -> items.addAll(section.items()));
    return items;
  }

  /**
   * Groups the findings like {@link #listGrouped}, but lists those that match {@code showInFull}
   * individually at the end.
   */
  public static List<Item> listGroupedExcept(
      List<Finding> findings, Predicate<Finding> showInFull) {
    List<Item> items =
        new ArrayList<>(listGrouped(findings.stream().filter(showInFull.negate()).toList()));
    items.addAll(listInFull(findings.stream().filter(showInFull).toList()));
    return items;
  }

  private static List<RuleSection> groupByRule(List<Finding> findings, Severity severity) {
    Map<Rule, List<Finding>> byRule = new TreeMap<>(RuleCount.WORST_FIRST);
    for (Finding finding : findings) {
      if (finding.severity() == severity) {
        byRule.computeIfAbsent(finding.rule(), rule -> new ArrayList<>()).add(finding);
      }
    }
    return byRule.values().stream().map(RuleSection::new).toList();
  }

  /**
   * Returns whether some findings are only counted, in which case the user should be told how to
   * see them all.
   */
  public static boolean isAbridged(List<Item> items) {
    return items.stream().anyMatch(item -> item.findingCount() > 1);
  }

  /**
   * Returns the notes about what could not be checked, followed by the number of findings for each
   * rule.
   */
  public static String formatFooter(Report report, boolean showAll) {
    StringBuilder text = new StringBuilder();
    ReportNotes.list(report, showAll)
        .forEach(note -> text.append("note: ").append(DisplayText.escape(note)).append('\n'));
    return text
        + (report.findings().isEmpty() ? "" : "\n" + RuleCount.formatSummary(report.findings()));
  }

  /** Returns the texts of the items, each followed by a line break. */
  public static String formatItems(List<Item> items) {
    return items.stream().map(item -> item.text() + "\n").collect(Collectors.joining());
  }

  /** Returns the console note that links to a report file. */
  static String formatReportLink(Path report) {
    return "all findings are listed in " + report.toUri();
  }
}
