package dev.l10ngen.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.usage.code.GeneratedFiles;
import dev.l10ngen.core.usage.files.ProjectFileFinder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a report to a file, unless that would replace one of the project's own files. */
public final class ReportFileWriter {
  private static final Problem OVERWRITES_SOURCE =
      new Problem(
          Rule.OUTPUT,
          "this file is among the sources, and is not a report",
          "Choose another file for the report, or delete this one. It was not changed.");

  private ReportFileWriter() {}

  /** Returns whether the file has changed. */
  public static boolean write(Path file, String report, RunSettings settings)
      throws InvalidInputException {
    if (Files.isRegularFile(file) && !isReplaceable(file)) {
      FileSnapshot snapshot = new FileSnapshot();
      Path realFile = snapshot.toRealPath(file);
      for (Path source : ProjectFileFinder.findFiles(settings.sources(), snapshot).value()) {
        if (snapshot.toRealPath(source).equals(realFile)) {
          throw new InvalidInputException(OVERWRITES_SOURCE.at(Position.of(file)));
        }
      }
    }
    return AtomicFileWriter.write(file, report.getBytes(UTF_8));
  }

  private static boolean isReplaceable(Path file) throws InvalidInputException {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(8192), UTF_8);
      return start.isBlank() || GeneratedFiles.isReport(new SourceFile(file, start));
    } catch (IOException e) {
      throw InputFile.unreadableError(file, e);
    }
  }
}
