package dev.l10ngen.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.io.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;

/** Writes a report as one self-contained HTML page. */
final class HtmlReport {
  private HtmlReport() {}

  static String write(Report report, Path root) {
    // Escaping "<" keeps a text in the data from closing the script element or opening a comment.
    String data = JsonWriter.toCompactJson(HtmlReportData.of(report, root)).replace("<", "\\u003c");
    return readResource("report.html")
        .replace("/*STYLE*/", readResource("report.css"))
        .replace("/*SCRIPT*/", readResource("report.js"))
        .replace("/*DATA*/", data);
  }

  private static String readResource(String name) {
    try (InputStream in =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
