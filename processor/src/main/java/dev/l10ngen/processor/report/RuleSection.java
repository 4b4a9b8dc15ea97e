package dev.l10ngen.processor.report;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The console messages for the findings of one rule. The level of detail can be lowered step by
 * step to save lines.
 */
final class RuleSection {
  /** If one file has more findings than this, they are collapsed into one line. */
  private static final int MAX_FINDINGS_PER_FILE = 5;

  private static final int MAX_LISTED_FILES = 6;

  private enum DetailLevel {
    FULL,
    LINE_FOR_EACH_FILE,
    EXAMPLE_AND_TOTAL,
    ONE_LINE
  }

  /**
   * The key by which findings are grouped. A string catalog contains many locales, and each counts
   * as a separate file.
   */
  private record FileAndLocale(@Nullable Path file, @Nullable Locale locale) {
    static FileAndLocale of(Finding finding) {
      Position position = finding.position();
      Finding.LocaleTexts texts = finding.texts();
      return new FileAndLocale(
          position == null ? null : position.path(), texts == null ? null : texts.locale());
    }

    String label() {
      return locale != null ? locale.toLanguageTag() : file == null ? "" : Folders.nameOf(file);
    }
  }

  private final List<Finding> findings;
  private final Map<FileAndLocale, List<Finding>> findingsByFile = new LinkedHashMap<>();
  private DetailLevel detail = DetailLevel.FULL;
  private List<ConsoleReport.Item> items;

  RuleSection(List<Finding> findings) {
    this.findings = findings;
    for (Finding finding : findings) {
      findingsByFile
          .computeIfAbsent(FileAndLocale.of(finding), fileAndLocale -> new ArrayList<>())
          .add(finding);
    }
    items = render();
  }

  static ConsoleReport.Item toFullItem(Finding finding) {
    return new ConsoleReport.Item(finding, 1, FindingFormatter.format(finding));
  }

  List<ConsoleReport.Item> items() {
    return items;
  }

  int lineCount() {
    return items.stream().mapToInt(ConsoleReport.Item::lineCount).sum();
  }

  boolean canShorten() {
    return detail != DetailLevel.ONE_LINE;
  }

  /** Lowers the level of detail until the section has fewer lines or is a single message. */
  void shorten() {
    int before = lineCount();
    while (canShorten() && lineCount() >= before) {
      detail =
          switch (detail) {
            case FULL -> DetailLevel.LINE_FOR_EACH_FILE;
            case LINE_FOR_EACH_FILE -> DetailLevel.EXAMPLE_AND_TOTAL;
            default -> DetailLevel.ONE_LINE;
          };
      items = render();
    }
  }

  private List<ConsoleReport.Item> render() {
    Finding first = findings.get(0);
    return switch (detail) {
      case FULL ->
          findingsByFile.values().stream().flatMap(RuleSection::collapseIfTooMany).toList();
      case LINE_FOR_EACH_FILE ->
          findingsByFile.values().stream().map(RuleSection::toSummaryItem).toList();
      case EXAMPLE_AND_TOTAL ->
          List.of(
              new ConsoleReport.Item(
                  first, findings.size(), FindingFormatter.format(first) + formatTotal()));
      case ONE_LINE ->
          List.of(
              new ConsoleReport.Item(
                  first,
                  findings.size(),
                  FindingFormatter.formatHeadline(first, formatRemainingCount(findings, ""))));
    };
  }

  private static Stream<ConsoleReport.Item> collapseIfTooMany(List<Finding> fileFindings) {
    Finding first = fileFindings.get(0);
    // These errors are not collapsed because each has its own cause, and the parsers stop after a
    // hundred.
    boolean hasOwnCause =
        first.isError() && (first.rule() == Rule.SYNTAX || !first.rule().isConfigurable());
    return fileFindings.size() > MAX_FINDINGS_PER_FILE && !hasOwnCause
        ? Stream.of(toSummaryItem(fileFindings))
        : fileFindings.stream().map(RuleSection::toFullItem);
  }

  private static ConsoleReport.Item toSummaryItem(List<Finding> fileFindings) {
    Finding first = fileFindings.get(0);
    return new ConsoleReport.Item(
        first,
        fileFindings.size(),
        FindingFormatter.formatHeadline(
            first, formatRemainingCount(fileFindings, " in this file")));
  }

  private static String formatRemainingCount(List<Finding> group, String suffix) {
    return group.size() == 1 ? "" : " (and " + (group.size() - 1) + " more" + suffix + ")";
  }

  private String formatTotal() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    findingsByFile.forEach(
        (fileAndLocale, fileFindings) ->
            counts.merge(fileAndLocale.label(), fileFindings.size(), Integer::sum));
    if (counts.size() == 1) {
      return "\n  " + findings.size() + " in total.";
    }
    String largestCounts =
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(MAX_LISTED_FILES)
            .map(entry -> DisplayText.escape(entry.getKey()) + " " + entry.getValue())
            .collect(Collectors.joining(", "));
    int unlistedCount = counts.size() - MAX_LISTED_FILES;
    return "\n  "
        + findings.size()
        + " in total: "
        + largestCounts
        + (unlistedCount > 0
            ? ", and "
                + unlistedCount
                + " more"
                + (findings.get(0).texts() == null ? " files" : " locales")
            : "")
        + ".";
  }
}
