package dev.l10ngen.benchmarks.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Locates the built jars and the files of real apps, and manages temporary folders. */
public final class BenchmarkFiles {
  private static final Path ROOT =
      Path.of(System.getProperty("l10ngen.root", ".")).toAbsolutePath();

  private BenchmarkFiles() {}

  /** Returns the packaged jar of a module such as {@code runtime}. */
  public static Path jar(String module) throws IOException {
    return jar(ROOT, module);
  }

  /** Returns the packaged jar of a module in another checkout. */
  public static Path jar(Path checkout, String module) throws IOException {
    try (Stream<Path> files = Files.list(checkout.resolve(module).resolve("target"))) {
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

  /** Resolves {@code path} against the root of the project. */
  public static Path file(String path) {
    return ROOT.resolve(path).normalize();
  }

  /**
   * Returns an app's folder in the corpus next to the project. If the folder is missing, prints a
   * notice and returns empty.
   */
  public static Optional<Path> findCorpusApp(String app) {
    Path folder = ROOT.resolve("../shared/corpus").resolve(app).normalize();
    if (!Files.isDirectory(folder)) {
      System.err.println("Skipping the benchmarks that need " + folder);
      return Optional.empty();
    }
    return Optional.of(folder);
  }

  /** Creates an empty folder that {@code mvn clean} removes. */
  public static Path createTempFolder(String name) throws IOException {
    return Files.createTempDirectory(ROOT.resolve("benchmarks/target"), name);
  }

  public static String classPath(Path... entries) {
    return Stream.of(entries).map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** Deletes a folder and its contents, if it exists. */
  public static void deleteRecursively(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
