package dev.l10ngen.processor.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.FileAccessLog;
import dev.l10ngen.core.io.Sha256;
import dev.l10ngen.processor.report.FindingFormatter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.tools.Diagnostic;

/**
 * Tells the Maven plugin which files a compilation depended on. The plugin asks for the record by
 * making a folder for it, so no other build gains a file. docs/build-tools.md has the format.
 */
final class BuildRecordWriter {
  private static final String HEADER = "l10ngen-record 1";
  private static final String STATUS_FOLDER = "l10ngen-status";

  private final FileAccessLog fileLog = new FileAccessLog();

  /** Runs one round's work, and writes the record after the last. */
  void recordRound(ProcessingEnvironment environment, RoundEnvironment round, Runnable work) {
    Optional<Path> folder =
        CompilerOutputLocator.findClassOutput(environment)
            .flatMap(BuildRecordWriter::findRecordFolder);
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

  /** For {@code target/classes}, that is {@code target/l10ngen-status/classes}. */
  private static Optional<Path> findRecordFolder(Path classes) {
    for (Path above = classes.getParent(); above != null; above = above.getParent()) {
      Path folder = above.resolve(STATUS_FOLDER).resolve(above.relativize(classes));
      if (Files.isDirectory(folder)) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  /** Named for its outputs, so that a compilation of some sources keeps the record of the rest. */
  private String recordFileName() {
    String outputs =
        fileLog.entries().stream()
            .filter(fact -> fact.kind() == FileAccessLog.PathState.OUTPUT)
            .map(fact -> fact.path().toString())
            .sorted()
            .collect(Collectors.joining("\n"));
    return Sha256.hex(outputs.getBytes(UTF_8)).substring(0, 16) + ".record";
  }

  private String formatRecord() {
    StringBuilder text = new StringBuilder(HEADER).append('\n');
    for (FileAccessLog.Entry fact : fileLog.entries()) {
      String line = fact.kind() + " " + fact.path().toUri() + " " + fact.digest();
      text.append(line.strip()).append('\n');
    }
    return text.toString();
  }
}
