package dev.l10ngen.processor.report;

import java.nio.file.Path;
import java.util.List;

/**
 * A report in one format.
 *
 * @param omissions the notes that say which findings the format had no room for
 */
public record RenderedReport(String text, List<String> omissions) {
  static RenderedReport complete(String text) {
    return new RenderedReport(text, List.of());
  }

  /** Returns the console notes for a report that has been written to this file. */
  public List<String> describeFile(Path file) {
    return omissions.isEmpty()
        ? List.of(ConsoleReport.formatReportLink(file))
        : omissions.stream().map(it -> it + " The report is " + file.toUri()).toList();
  }
}
