package dev.l10ngen.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Visible;
import dev.l10ngen.processor.input.InputProblems;
import dev.l10ngen.processor.report.ConsoleText;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/**
 * The surroundings of a run. Results go to {@code out}, and all else to {@code err}.
 *
 * @param folder where relative paths start
 */
public record Console(
    PrintStream out,
    PrintStream err,
    Path folder,
    Map<String, String> environment,
    boolean colour) {

  Path resolve(String path) throws Refusal {
    try {
      return folder.resolve(path).normalize();
    } catch (InvalidPathException e) {
      throw new Refusal(InputProblems.UNUSABLE_PATH.with(path));
    }
  }

  /** A path as the user would type it. */
  String show(Path path) {
    return (path.startsWith(folder) ? folder.relativize(path) : path).toString();
  }

  /** Writes a result exactly as it is. */
  void print(String text) {
    out.writeBytes(text.getBytes(UTF_8));
  }

  void note(String line) {
    err.println(Visible.of(line));
  }

  void report(Finding finding) {
    err.println(labelled(finding, ConsoleText.of(finding)));
  }

  String labelled(Finding finding, String text) {
    return paint(ConsoleText.labelled(finding, text));
  }

  /** Colours the severities in lines of findings, on a terminal. */
  String paint(String lines) {
    return colour
        ? lines
            .replaceAll("(?m)(^|:\\d+: )(error:)", "$1\u001B[1;31m$2\u001B[0m")
            .replaceAll("(?m)(^|:\\d+: )(warning:)", "$1\u001B[1;33m$2\u001B[0m")
        : lines;
  }
}
