package dev.l10ngen.processor.report;

import dev.l10ngen.processor.emit.JsonText;
import dev.l10ngen.processor.emit.PortablePath;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import java.nio.file.Path;
import java.util.Map;

/** A report as JSON values. */
final class JsonReport {
  private JsonReport() {}

  static Map<String, Object> of(Report report, Path root) {
    return JsonText.object(
        "version",
        1,
        "errors",
        report.errors(),
        "warnings",
        report.warnings(),
        "coverage",
        report.coverage().stream().map(JsonReport::coverage).toList(),
        "findings",
        report.findings().stream().map(each -> finding(each, root)).toList(),
        "notes",
        report.notes());
  }

  static Map<String, Object> coverage(Coverage coverage) {
    return JsonText.object(
        "table", coverage.table(),
        "locale", coverage.locale().toLanguageTag(),
        "translated", coverage.translated(),
        "total", coverage.total());
  }

  static Map<String, Object> finding(Finding finding, Path root) {
    Map<String, Object> json =
        JsonText.object(
            "rule", finding.rule().id(),
            "severity", finding.severity().label(),
            "message", finding.message(),
            "fix", finding.fix(),
            "key", finding.key());
    Position position = finding.position();
    if (position != null) {
      json.put("file", PortablePath.from(root, position.path()));
      json.put("line", position.line());
      json.put("column", position.column());
    }
    Finding.Wording wording = finding.wording();
    if (wording != null) {
      json.put("locale", finding.localeTag());
      json.put("base", wording.base());
      json.put("translation", wording.translation());
    }
    return json;
  }
}
