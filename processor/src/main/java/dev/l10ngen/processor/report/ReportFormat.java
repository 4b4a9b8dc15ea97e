package dev.l10ngen.processor.report;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.JsonWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** The output formats in which a whole report can be written. */
public enum ReportFormat {
  /** Every finding in full. For a console, {@link ConsoleReport#listGrouped} is shorter. */
  TEXT,
  JSON,
  SARIF,
  HTML,
  /** Workflow commands, which GitHub Actions shows next to the lines of a pull request. */
  GITHUB;

  private static final Problem UNKNOWN_EXTENSION =
      new Problem(
          Rule.SETUP,
          "cannot determine the format of the report {0} from its extension",
          "Use the extension .html, .json, .sarif or .txt.");

  /** Returns the format that the file's extension selects. */
  public static ReportFormat fromFileName(Path file) throws InvalidInputException {
    return switch (Folders.extensionOf(file)) {
      case "txt" -> TEXT;
      case "json" -> Folders.nameOf(file).endsWith(".sarif.json") ? SARIF : JSON;
      case "sarif" -> SARIF;
      case "html", "htm" -> HTML;
      default -> throw new InvalidInputException(UNKNOWN_EXTENSION.withoutPosition(file));
    };
  }

  /**
   * Returns the root of the enclosing Git repository, or {@code folder} if there is none. Code
   * hosts identify a file by its path from that root.
   */
  private static Path findRepositoryRoot(Path folder) {
    Path start = folder.toAbsolutePath().normalize();
    for (Path ancestor = start; ancestor != null; ancestor = ancestor.getParent()) {
      if (Files.exists(ancestor.resolve(".git"))) {
        return ancestor;
      }
    }
    return start;
  }

  /**
   * Returns the report in this format. Paths are relative to {@code root} in JSON and HTML, and to
   * the root of its repository in SARIF and GITHUB. TEXT prints them in full.
   */
  public RenderedReport render(Report report, Path root) {
    return switch (this) {
      case TEXT ->
          RenderedReport.complete(
              ConsoleReport.formatItems(ConsoleReport.listInFull(report.findings())));
      case JSON ->
          RenderedReport.complete(JsonWriter.toPrettyJson(JsonReport.toJson(report, root)));
      case SARIF -> SarifReport.render(report, findRepositoryRoot(root));
      case HTML -> RenderedReport.complete(HtmlReport.write(report, root));
      case GITHUB -> RenderedReport.complete(GithubReport.write(report, findRepositoryRoot(root)));
    };
  }
}
