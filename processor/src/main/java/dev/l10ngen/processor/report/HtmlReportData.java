package dev.l10ngen.processor.report;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Impact;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.io.JsonWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds the JSON data that is embedded in the HTML report, with the worst findings first. Each
 * finding is a row of indexes into one shared list of values, because every locale repeats the same
 * files, base texts and fixes.
 */
final class HtmlReportData {
  private static final List<String> FIELDS =
      List.of(
          "rule",
          "severity",
          "message",
          "fix",
          "file",
          "line",
          "column",
          "locale",
          "base",
          "translation");

  private HtmlReportData() {}

  static Map<String, Object> of(Report report, Path root) {
    List<Finding> sorted =
        report.findings().stream()
            .sorted(
                Comparator.comparing(Finding::severity)
                    .reversed()
                    .thenComparing(Finding::rule, RuleCount.WORST_FIRST))
            .toList();
    Map<Object, Integer> indexes = new LinkedHashMap<>();
    List<Integer> cells = new ArrayList<>(sorted.size() * FIELDS.size());
    for (Finding finding : sorted) {
      Map<String, Object> fields = JsonReport.findingToJson(finding, root);
      FIELDS.forEach(
          name ->
              cells.add(
                  indexes.computeIfAbsent(
                      fields.getOrDefault(name, ""), unused -> indexes.size())));
    }
    return JsonWriter.object(
        "errors", report.errorCount(),
        "warnings", report.warningCount(),
        "notes", ReportNotes.listInFull(report),
        "coverage", report.coverage().stream().map(JsonReport::coverageToJson).toList(),
        "rules",
            RuleCount.countByRule(sorted).stream()
                .map(
                    it ->
                        JsonWriter.object(
                            "id",
                            it.rule().id(),
                            "count",
                            it.findingCount(),
                            "harm",
                            Impact.of(it.rule()).description()))
                .toList(),
        "fields", FIELDS,
        "values", indexes.keySet(),
        "cells", cells);
  }
}
