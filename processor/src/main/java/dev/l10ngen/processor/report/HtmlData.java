package dev.l10ngen.processor.report;

import dev.l10ngen.processor.emit.JsonText;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Harm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The JSON report as the page gets it: worst findings first, each a row of indexes into one list of
 * values, since every locale repeats the same files, base texts and fixes.
 */
final class HtmlData {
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

  private HtmlData() {}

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
      Map<String, Object> fields = JsonReport.finding(finding, root);
      FIELDS.forEach(
          name ->
              cells.add(
                  indexes.computeIfAbsent(
                      fields.getOrDefault(name, ""), unused -> indexes.size())));
    }
    return JsonText.object(
        "errors", report.errors(),
        "warnings", report.warnings(),
        "notes", report.notes(),
        "coverage", report.coverage().stream().map(JsonReport::coverage).toList(),
        "rules",
            RuleCount.of(sorted).stream()
                .map(
                    it ->
                        JsonText.object(
                            "id",
                            it.rule().id(),
                            "count",
                            it.findings(),
                            "harm",
                            Harm.of(it.rule()).description()))
                .toList(),
        "fields", FIELDS,
        "values", indexes.keySet(),
        "cells", cells);
  }
}
