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

/** The console's messages for one rule, at a level of detail that can be lowered. */
final class RuleSection {
  /** More findings than this in one file are a flood. */
  private static final int MAX_FINDINGS_PER_FILE = 5;

  private static final int MAX_LISTED_FILES = 6;

  private enum DetailLevel {
    FULL,
    LINE_FOR_EACH_FILE,
    EXAMPLE_AND_TOTAL,
    ONE_LINE
  }

  /** A catalog holds many locales, and each counts as a file of its own. */
  private record FileAndLocale(@Nullable Path file, @Nullable Locale locale) {
    static FileAndLocale of(Finding finding) {
      Position position = finding.position();
      Finding.LocaleTexts wording = finding.texts();
      return new FileAndLocale(
          position == null ? null : position.path(), wording == null ? null : wording.locale());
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
          .computeIfAbsent(FileAndLocale.of(finding), place -> new ArrayList<>())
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

  private static Stream<ConsoleReport.Item> collapseIfTooMany(List<Finding> inFile) {
    Finding first = inFile.get(0);
    // Each of these has a cause of its own, and the readers stop after a hundred.
    boolean distinct =
        first.isError() && (first.rule() == Rule.SYNTAX || !first.rule().isConfigurable());
    return inFile.size() > MAX_FINDINGS_PER_FILE && !distinct
        ? Stream.of(toSummaryItem(inFile))
        : inFile.stream().map(RuleSection::toFullItem);
  }

  private static ConsoleReport.Item toSummaryItem(List<Finding> inFile) {
    Finding first = inFile.get(0);
    return new ConsoleReport.Item(
        first,
        inFile.size(),
        FindingFormatter.formatHeadline(first, formatRemainingCount(inFile, " in this file")));
  }

  private static String formatRemainingCount(List<Finding> all, String where) {
    return all.size() == 1 ? "" : " (and " + (all.size() - 1) + " more" + where + ")";
  }

  private String formatTotal() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    findingsByFile.forEach(
        (place, found) -> counts.merge(place.label(), found.size(), Integer::sum));
    if (counts.size() == 1) {
      return "\n  " + findings.size() + " in all.";
    }
    String most =
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(MAX_LISTED_FILES)
            .map(each -> DisplayText.escape(each.getKey()) + " " + each.getValue())
            .collect(Collectors.joining(", "));
    int others = counts.size() - MAX_LISTED_FILES;
    return "\n  "
        + findings.size()
        + " in all: "
        + most
        + (others > 0
            ? ", and "
                + others
                + " more"
                + (findings.get(0).texts() == null ? " files" : " locales")
            : "")
        + ".";
  }
}
