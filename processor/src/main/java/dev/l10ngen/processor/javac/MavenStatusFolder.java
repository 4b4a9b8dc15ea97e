package dev.l10ngen.processor.javac;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * The folder through which the Maven plugin and the processor exchange files. Only the plugin
 * creates it.
 */
final class MavenStatusFolder {
  private static final String NAME = "l10ngen-status";

  private MavenStatusFolder() {}

  /**
   * Returns the folder, if it exists. For {@code target/classes}, it is {@code
   * target/l10ngen-status/classes}.
   */
  static Optional<Path> find(ProcessingEnvironment environment) {
    Optional<Path> classes = CompilerOutputLocator.findClassOutput(environment);
    for (Path ancestor = classes.map(Path::getParent).orElse(null);
        ancestor != null;
        ancestor = ancestor.getParent()) {
      Path folder = ancestor.resolve(NAME).resolve(ancestor.relativize(classes.orElseThrow()));
      if (Files.isDirectory(folder)) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  /** Returns the class path of the project's libraries, if the plugin has written it. */
  static Optional<String> readClassPath(ProcessingEnvironment environment)
      throws InvalidInputException {
    Optional<Path> file =
        find(environment).map(folder -> folder.resolve("class-path")).filter(Files::exists);
    return file.isEmpty()
        ? Optional.empty()
        : Optional.of(InputFile.read(file.get(), Optional.empty()).decode().content());
  }
}
