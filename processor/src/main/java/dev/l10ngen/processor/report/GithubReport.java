package dev.l10ngen.processor.report;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.io.PortablePath;
import java.nio.file.Path;

/**
 * Writes a report as GitHub Actions workflow commands, such as {@code ::warning file=...::message}.
 */
final class GithubReport {
  private GithubReport() {}

  static String write(Report report, Path root) {
    StringBuilder text = new StringBuilder();
    for (Finding finding : report.findings()) {
      text.append("::").append(finding.severity().label()).append(' ');
      Position position = finding.position();
      if (position != null) {
        text.append("file=").append(escapeProperty(PortablePath.relativize(root, position.path())));
        text.append(",line=").append(position.line());
        text.append(",col=").append(position.column()).append(',');
      }
      text.append("title=")
          .append(finding.rule().id())
          .append("::")
          .append(escapeData(finding.message()));
      if (!finding.fix().isEmpty()) {
        text.append("%0A").append(escapeData(finding.fix()));
      }
      text.append('\n');
    }
    ReportNotes.listInFull(report)
        .forEach(note -> text.append("::notice::").append(escapeData(note)).append('\n'));
    return text.toString();
  }

  private static String escapeData(String text) {
    return DisplayText.escape(text).replace("%", "%25");
  }

  private static String escapeProperty(String text) {
    return escapeData(text).replace(":", "%3A").replace(",", "%2C");
  }
}
