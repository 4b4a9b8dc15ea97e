package dev.l10ngen.benchmarks.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the built jars and the real apps' files are. */
public final class BenchmarkFiles {
  private static final Path ROOT =
      Path.of(System.getProperty("l10ngen.root", ".")).toAbsolutePath();

  private BenchmarkFiles() {}

  /** The packaged jar of a module such as {@code runtime}. */
  public static Path jar(String module) throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve(module).resolve("target"))) {
      return files
          .filter(
              file ->
                  file.getFileName()
                      .toString()
                      .matches("l10ngen-" + module + "-[\\d.]+(-SNAPSHOT)?\\.jar"))
          .findFirst()
          .orElseThrow(() -> new IOException("The module " + module + " is not packaged"));
    }
  }

  /** A file or folder of the project, by its path from the root. */
  public static Path file(String path) {
    return ROOT.resolve(path).normalize();
  }

  /** An app's folder in the corpus beside the project. It says so when the folder is absent. */
  public static Optional<Path> findCorpusApp(String app) {
    Path folder = ROOT.resolve("../shared/corpus").resolve(app).normalize();
    if (!Files.isDirectory(folder)) {
      System.err.println("Skipping what needs " + folder);
      return Optional.empty();
    }
    return Optional.of(folder);
  }

  /** A new, empty folder that {@code mvn clean} removes. */
  public static Path createTempFolder(String name) throws IOException {
    return Files.createTempDirectory(ROOT.resolve("benchmarks/target"), name);
  }

  public static String classPath(Path... entries) {
    return Stream.of(entries).map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** Deletes a folder with all that it holds, if it is there. */
  public static void deleteRecursively(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
