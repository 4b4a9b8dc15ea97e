package dev.l10ngen.processor.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.emit.AtomicFile;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.FileLog;
import dev.l10ngen.processor.input.Sha256;
import dev.l10ngen.processor.report.ConsoleText;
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
final class BuildRecord {
  private static final String HEADER = "l10ngen-record 1";
  private static final String STATUS_FOLDER = "l10ngen-status";

  private final FileLog log = new FileLog();

  /** Runs one round's work, and writes the record after the last. */
  void watch(ProcessingEnvironment environment, RoundEnvironment round, Runnable work) {
    Optional<Path> folder = ClassOutput.of(environment).flatMap(BuildRecord::folder);
    if (folder.isEmpty()) {
      work.run();
      return;
    }
    log.during(work);
    if (round.processingOver()) {
      try {
        AtomicFile.write(folder.get().resolve(name()), text().getBytes(UTF_8));
      } catch (Refusal refusal) {
        environment
            .getMessager()
            .printMessage(Diagnostic.Kind.ERROR, ConsoleText.of(refusal.finding()));
      }
    }
  }

  /** For {@code target/classes}, that is {@code target/l10ngen-status/classes}. */
  private static Optional<Path> folder(Path classes) {
    for (Path above = classes.getParent(); above != null; above = above.getParent()) {
      Path folder = above.resolve(STATUS_FOLDER).resolve(above.relativize(classes));
      if (Files.isDirectory(folder)) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  /** Named for its outputs, so that a compilation of some sources keeps the record of the rest. */
  private String name() {
    String outputs =
        log.facts().stream()
            .filter(fact -> fact.kind() == FileLog.Kind.OUTPUT)
            .map(fact -> fact.path().toString())
            .sorted()
            .collect(Collectors.joining("\n"));
    return Sha256.hex(outputs.getBytes(UTF_8)).substring(0, 16) + ".record";
  }

  private String text() {
    StringBuilder text = new StringBuilder(HEADER).append('\n');
    for (FileLog.Fact fact : log.facts()) {
      String line = fact.kind() + " " + fact.path().toUri() + " " + fact.digest();
      text.append(line.strip()).append('\n');
    }
    return text.toString();
  }
}
