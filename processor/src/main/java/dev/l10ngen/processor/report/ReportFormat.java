package dev.l10ngen.processor.report;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.JsonWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** The forms that a whole report can take. */
public enum ReportFormat {
  /** Every finding in full. For a console, {@link ConsoleReport#listGrouped} is shorter. */
  TEXT,
  JSON,
  SARIF,
  HTML,
  /** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
  GITHUB;

  private static final Problem UNKNOWN_EXTENSION =
      new Problem(
          Rule.SETUP,
          "the name of the report {0} does not tell its format",
          "End it with .html, .json, .sarif or .txt.");

  /** The format that a file's name asks for. */
  public static ReportFormat fromFileName(Path file) throws InvalidInputException {
    return switch (Folders.extensionOf(file)) {
      case "txt" -> TEXT;
      case "json" -> Folders.nameOf(file).endsWith(".sarif.json") ? SARIF : JSON;
      case "sarif" -> SARIF;
      case "html", "htm" -> HTML;
      default -> throw new InvalidInputException(UNKNOWN_EXTENSION.withoutPosition(file));
    };
  }

  /** Code hosts know a file only by its path from there. */
  private static Path findRepositoryRoot(Path folder) {
    Path start = folder.toAbsolutePath().normalize();
    for (Path above = start; above != null; above = above.getParent()) {
      if (Files.exists(above.resolve(".git"))) {
        return above;
      }
    }
    return start;
  }

  /**
   * Paths start at {@code root}; for code hosts, at its repository; and in {@code TEXT} they are
   * whole.
   */
  public String write(Report report, Path root) {
    return switch (this) {
      case TEXT -> ConsoleReport.formatItems(ConsoleReport.listInFull(report.findings()));
      case JSON -> JsonWriter.toPrettyJson(JsonReport.toJson(report, root));
      case SARIF -> SarifReport.write(report, findRepositoryRoot(root));
      case HTML -> HtmlReport.write(report, root);
      case GITHUB -> GithubReport.write(report, findRepositoryRoot(root));
    };
  }
}
