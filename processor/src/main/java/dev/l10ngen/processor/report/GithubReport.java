package dev.l10ngen.processor.report;

import dev.l10ngen.processor.emit.PortablePath;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Visible;
import java.nio.file.Path;

/** A report as the workflow commands of GitHub Actions. */
final class GithubReport {
  private GithubReport() {}

  static String write(Report report, Path root) {
    StringBuilder text = new StringBuilder();
    for (Finding finding : report.findings()) {
      text.append("::").append(finding.severity().label()).append(' ');
      Position position = finding.position();
      if (position != null) {
        text.append("file=").append(property(PortablePath.from(root, position.path())));
        text.append(",line=").append(position.line());
        text.append(",col=").append(position.column()).append(',');
      }
      text.append("title=")
          .append(finding.rule().id())
          .append("::")
          .append(data(finding.message()));
      if (!finding.fix().isEmpty()) {
        text.append("%0A").append(data(finding.fix()));
      }
      text.append('\n');
    }
    report.notes().forEach(note -> text.append("::notice::").append(data(note)).append('\n'));
    return text.toString();
  }

  private static String data(String text) {
    return Visible.of(text).replace("%", "%25");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
