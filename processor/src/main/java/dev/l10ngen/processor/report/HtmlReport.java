package dev.l10ngen.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.emit.JsonText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;

/** A report as one page that needs no other file. */
final class HtmlReport {
  private HtmlReport() {}

  static String write(Report report, Path root) {
    // With no "<" in the data, no text can end its script element or open a comment.
    String data = JsonText.compact(HtmlData.of(report, root)).replace("<", "\\u003c");
    return resource("report.html")
        .replace("/*STYLE*/", resource("report.css"))
        .replace("/*SCRIPT*/", resource("report.js"))
        .replace("/*DATA*/", data);
  }

  private static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
