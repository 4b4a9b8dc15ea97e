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

/** Finds the folders that the compiler writes classes and generated sources to. */
final class CompilerOutputLocator {
  private CompilerOutputLocator() {}

  /** Returns the class output folder, or empty if the classes are not written to disk. */
  static Optional<Path> findClassOutput(ProcessingEnvironment environment) {
    return findOutputFolder(environment, StandardLocation.CLASS_OUTPUT);
  }

  /** Returns the folder of an output location, or empty if it is not on disk. */
  static Optional<Path> findOutputFolder(
      ProcessingEnvironment environment, StandardLocation location) {
    try {
      return Optional.of(
          Folders.parentOf(Path.of(probeLocation(environment.getFiler(), location).toUri())));
    } catch (IOException | RuntimeException notOnDisk) {
      // Compilers differ in which exception they throw for a location that is not on disk.
      return Optional.empty();
    }
  }

  private static FileObject probeLocation(Filer filer, StandardLocation location)
      throws IOException {
    try {
      return filer.getResource(location, "", "l10ngen");
    } catch (IOException absent) {
      // Eclipse's compiler rejects a missing file, and refuses to create the same file twice.
      // Creating a randomly named one is harmless, because nothing is written until it is opened.
      return filer.createResource(location, "", "l10ngen-" + UUID.randomUUID());
    }
  }
}
