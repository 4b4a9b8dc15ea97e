package dev.l10ngen.core.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/**
 * Locates the external tools and data that tests need. If one is missing, the test is skipped, or
 * fails if {@code L10NGEN_NO_SKIPS} is true.
 */
public final class Prerequisites {
  private Prerequisites() {}

  public static Path projectRoot() {
    return Path.of(System.getProperty("l10ngen.root", "..")).toAbsolutePath().normalize();
  }

  public static Path sharedPath(String path) {
    Path found = projectRoot().resolveSibling("shared").resolve(path);
    require(Files.exists(found), "the shared test data at " + found);
    return found;
  }

  public static Path corpusPath(String path) {
    return sharedPath("corpus/" + path);
  }

  /** Returns the path of a module's packaged jar, for integration tests. */
  public static Path moduleJar(String module) {
    String name = "l10ngen-" + module + "-" + System.getProperty("l10ngen.version") + ".jar";
    return projectRoot().resolve(module).resolve("target").resolve(name);
  }

  /**
   * Returns the path of a tool that the scripts in {@code .ci} install outside the system's
   * packages.
   */
  public static Path installedTool(String path) {
    Path found = toolsFolder().resolve(path);
    require(Files.exists(found), found + ", which .ci/run installs");
    return found;
  }

  private static Path toolsFolder() {
    return Path.of(System.getenv().getOrDefault("L10NGEN_TOOLS", "/opt/l10ngen-tools"));
  }

  public static void requireTool(String name) {
    require(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
        name + " on the PATH");
  }

  public static void require(boolean present, String what) {
    if (!present && Boolean.parseBoolean(System.getenv("L10NGEN_NO_SKIPS"))) {
      Assertions.fail("This test needs " + what);
    }
    Assumptions.assumeTrue(present, "Skipped: this test needs " + what);
  }

  public static Path jdk25Home() {
    File[] installed =
        Objects.requireNonNullElse(new File("/usr/lib/jvm").listFiles(), new File[0]);
    Optional<Path> found =
        Stream.concat(
                Stream.concat(
                    Stream.ofNullable(System.getenv("L10NGEN_JDK25")).map(Path::of),
                    Stream.of(toolsFolder().resolve("gradle/lib/jvm"))),
                Stream.of(installed).map(File::toPath))
            .filter(
                home ->
                    Files.exists(home.resolve("bin/javac"))
                        && Files.exists(home.resolve("release")))
            .filter(
                home ->
                    FileHelpers.readString(home.resolve("release")).contains("JAVA_VERSION=\"25"))
            .findFirst();
    require(found.isPresent(), "a JDK 25 under /usr/lib/jvm or at L10NGEN_JDK25");
    return found.orElseThrow();
  }
}
