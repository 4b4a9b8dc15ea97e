package dev.l10ngen.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputProblems;
import dev.l10ngen.processor.report.FindingFormatter;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/**
 * The streams, working directory and environment of one command-line run. Results go to {@code
 * out}, and all other output goes to {@code err}.
 *
 * @param workingDirectory the folder against which relative paths are resolved
 */
public record CliConsole(
    PrintStream out,
    PrintStream err,
    Path workingDirectory,
    Map<String, String> environment,
    boolean colorEnabled) {

  Path resolve(String path) throws InvalidInputException {
    try {
      return workingDirectory.resolve(path).normalize();
    } catch (InvalidPathException e) {
      throw new InvalidInputException(InputProblems.UNUSABLE_PATH.withoutPosition(path));
    }
  }

  /** Returns the path relative to the working directory if it is inside it, or else unchanged. */
  String displayPath(Path path) {
    return (path.startsWith(workingDirectory) ? workingDirectory.relativize(path) : path)
        .toString();
  }

  /** Prints a result to standard output in UTF-8, without escaping it or adding a line break. */
  void print(String text) {
    out.writeBytes(text.getBytes(UTF_8));
  }

  void printMessage(String line) {
    err.println(DisplayText.escape(line));
  }

  void printFinding(Finding finding) {
    err.println(formatWithSeverity(finding, FindingFormatter.format(finding)));
  }

  String formatWithSeverity(Finding finding, String text) {
    return colorize(FindingFormatter.ensureSeverityPrefix(finding, text));
  }

  /** Colours the {@code error:} and {@code warning:} labels in the lines, if colour is enabled. */
  String colorize(String lines) {
    return colorEnabled
        ? lines
            .replaceAll("(?m)(^|:\\d+: )(error:)", "$1\u001B[1;31m$2\u001B[0m")
            .replaceAll("(?m)(^|:\\d+: )(warning:)", "$1\u001B[1;33m$2\u001B[0m")
        : lines;
  }
}
