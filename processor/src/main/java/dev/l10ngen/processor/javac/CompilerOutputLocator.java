package dev.l10ngen.processor.javac;

import dev.l10ngen.core.io.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** The folder that the compiler writes classes to. */
final class CompilerOutputLocator {
  private CompilerOutputLocator() {}

  /** Empty when the classes do not go to the disk. */
  static Optional<Path> findClassOutput(ProcessingEnvironment environment) {
    return findOutputFolder(environment, StandardLocation.CLASS_OUTPUT);
  }

  /** The same for another of its outputs. */
  static Optional<Path> findOutputFolder(
      ProcessingEnvironment environment, StandardLocation location) {
    try {
      return Optional.of(
          Folders.parentOf(Path.of(probeLocation(environment.getFiler(), location).toUri())));
    } catch (IOException | RuntimeException notOnDisk) {
      // Compilers differ in what they throw.
      return Optional.empty();
    }
  }

  private static FileObject probeLocation(Filer filer, StandardLocation location)
      throws IOException {
    try {
      return filer.getResource(location, "", "l10ngen");
    } catch (IOException absent) {
      // Eclipse names no absent file, and no new one twice. Nothing is written until it is opened.
      return filer.createResource(location, "", "l10ngen-" + UUID.randomUUID());
    }
  }
}
