package dev.l10ngen.processor.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.FileAccessLog;
import dev.l10ngen.core.io.Sha256;
import dev.l10ngen.processor.report.FindingFormatter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.tools.Diagnostic;

/**
 * Writes the build record, which tells the Maven plugin which files a compilation depended on. The
 * plugin requests the record by creating a folder for it, so other builds get no extra file. The
 * format is described in docs/contributing/build-record.md.
 */
final class BuildRecordWriter {
  private static final String HEADER = "l10ngen-record 1";

  private final FileAccessLog fileLog = new FileAccessLog();

  /**
   * Runs one round's work while logging its file accesses, and writes the record after the last
   * round.
   */
  void recordRound(ProcessingEnvironment environment, RoundEnvironment round, Runnable work) {
    Optional<Path> folder = MavenStatusFolder.find(environment);
    if (folder.isEmpty()) {
      work.run();
      return;
    }
    fileLog.recordDuring(work);
    if (round.processingOver()) {
      try {
        AtomicFileWriter.write(
            folder.get().resolve(recordFileName()), formatRecord().getBytes(UTF_8));
      } catch (InvalidInputException e) {
        environment
            .getMessager()
            .printMessage(Diagnostic.Kind.ERROR, FindingFormatter.format(e.finding()));
      }
    }
  }

  /**
   * Returns a file name derived from the outputs, so that compiling some of the sources does not
   * overwrite the record of the others.
   */
  private String recordFileName() {
    String outputs =
        fileLog.entries().stream()
            .filter(entry -> entry.state() == FileAccessLog.PathState.OUTPUT)
            .map(entry -> entry.path().toString())
            .sorted()
            .collect(Collectors.joining("\n"));
    return Sha256.hex(outputs.getBytes(UTF_8)).substring(0, 16) + ".record";
  }

  private String formatRecord() {
    StringBuilder text = new StringBuilder(HEADER).append('\n');
    for (FileAccessLog.Entry entry : fileLog.entries()) {
      String line = entry.state() + " " + entry.path().toUri() + " " + entry.digest();
      text.append(line.strip()).append('\n');
    }
    return text.toString();
  }
}
