package dev.l10ngen.processor.report;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.TranslationCoverage;
import dev.l10ngen.core.io.JsonWriter;
import dev.l10ngen.core.io.PortablePath;
import java.nio.file.Path;
import java.util.Map;

/** Converts a report to the maps and lists of the JSON report format. */
final class JsonReport {
  private JsonReport() {}

  static Map<String, Object> toJson(Report report, Path root) {
    return JsonWriter.object(
        "version",
        1,
        "errors",
        report.errorCount(),
        "warnings",
        report.warningCount(),
        "coverage",
        report.coverage().stream().map(JsonReport::coverageToJson).toList(),
        "findings",
        report.findings().stream().map(finding -> findingToJson(finding, root)).toList(),
        "notes",
        ReportNotes.listInFull(report));
  }

  static Map<String, Object> coverageToJson(TranslationCoverage coverage) {
    return JsonWriter.object(
        "table", coverage.table(),
        "locale", coverage.locale().toLanguageTag(),
        "translated", coverage.translated(),
        "total", coverage.total());
  }

  static Map<String, Object> findingToJson(Finding finding, Path root) {
    Map<String, Object> json =
        JsonWriter.object(
            "rule", finding.rule().id(),
            "severity", finding.severity().label(),
            "message", finding.message(),
            "fix", finding.fix(),
            "key", finding.key());
    Position position = finding.position();
    if (position != null) {
      json.put("file", PortablePath.relativize(root, position.path()));
      json.put("line", position.line());
      json.put("column", position.column());
    }
    Finding.LocaleTexts texts = finding.texts();
    if (texts != null) {
      json.put("locale", finding.localeTag());
      json.put("base", texts.baseText());
      json.put("translation", texts.translation());
    }
    return json;
  }
}
