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

/** Findings for a console, errors first and then by harm. What would flood it is grouped. */
public final class ConsoleReport {
  /** Two screens of 24 lines, less what the build tool says itself. */
  private static final int MAX_LINES = 44;

  private static final int COLUMNS = 80;

  /**
   * One message, of one line or several.
   *
   * @param firstFinding the first of the findings that it stands for
   */
  public record Item(Finding firstFinding, int findingCount, String text) {
    int lineCount() {
      return text.lines().mapToInt(line -> 1 + line.length() / COLUMNS).sum();
    }
  }

  private ConsoleReport() {}

  /** Each finding in full. */
  public static List<Item> listInFull(List<Finding> findings) {
    return findings.stream()
        .sorted(Comparator.comparing(Finding::severity).reversed())
        .map(RuleSection::toFullItem)
        .toList();
  }

  /**
   * A file's flood of one rule becomes a line. If the warnings still pass two screens, the longest
   * rules are shortened until they fit. Errors are never merged across files.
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

  /** Grouped, but for the findings that a count could not stand for. */
  public static List<Item> listGroupedExcept(List<Finding> findings, Predicate<Finding> whole) {
    List<Item> items =
        new ArrayList<>(listGrouped(findings.stream().filter(whole.negate()).toList()));
    items.addAll(listInFull(findings.stream().filter(whole).toList()));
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

  /** Whether some findings are only counted, so that the user should hear how to see them all. */
  public static boolean isAbridged(List<Item> items) {
    return items.stream().anyMatch(item -> item.findingCount() > 1);
  }

  /** What could not be checked, and then what to mend first. */
  public static String formatFooter(Report report) {
    StringBuilder text = new StringBuilder();
    report
        .notes()
        .forEach(note -> text.append("note: ").append(DisplayText.escape(note)).append('\n'));
    return text
        + (report.findings().isEmpty() ? "" : "\n" + RuleCount.formatSummary(report.findings()));
  }

  /** The items, each with its line end. */
  public static String formatItems(List<Item> items) {
    return items.stream().map(item -> item.text() + "\n").collect(Collectors.joining());
  }

  /** The note that points from the console to a report. */
  public static String formatReportLink(Path report) {
    return "every finding is in " + report.toUri();
  }
}
