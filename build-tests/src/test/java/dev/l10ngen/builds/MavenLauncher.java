package dev.l10ngen.builds;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Launches the Maven installation that runs these tests, with a separate local repository. */
record MavenLauncher(Path repository, Path home) {
  MavenLauncher(Path repository) {
    this(repository, Path.of(System.getProperty("maven.home")));
  }

  /** Returns a launcher for another Maven version, with the same repository. */
  MavenLauncher withVersion(String version) {
    return new MavenLauncher(repository, Prerequisites.installedTool("apache-maven-" + version));
  }

  static final String L10NGEN_VERSION = System.getProperty("l10ngen.version");
  static final List<String> PUBLISHED_MODULES =
      List.of(
          "annotations",
          "runtime",
          "overrides",
          "spring",
          "core",
          "processor",
          "maven-plugin",
          "gradle-plugin");

  /**
   * Returns a launcher whose repository has no L10nGen artifacts. Everything else is linked to the
   * user's repository, so that nothing is downloaded twice.
   */
  static MavenLauncher withoutL10nGen() throws IOException {
    Path repository =
        Files.createTempDirectory(
            Prerequisites.projectRoot().resolve("build-tests/target"), "repository");
    Path downloads = Path.of(System.getProperty("l10ngen.downloads"));
    linkAllExcept("dev", downloads, repository);
    linkAllExcept("l10ngen", downloads.resolve("dev"), repository.resolve("dev"));
    return new MavenLauncher(repository);
  }

  /** Returns a launcher whose repository contains the jars that this build has packaged. */
  static MavenLauncher withL10nGen() throws IOException {
    MavenLauncher maven = withoutL10nGen();
    Path root = Prerequisites.projectRoot();
    FileHelpers.write(
        maven.artifactFile("parent", ".pom"), FileHelpers.readBytes(root.resolve("pom.xml")));
    for (String module : PUBLISHED_MODULES) {
      String pom = module.equals("processor") ? "dependency-reduced-pom.xml" : "pom.xml";
      FileHelpers.write(
          maven.artifactFile(module, ".pom"),
          FileHelpers.readBytes(root.resolve(module).resolve(pom)));
      FileHelpers.write(
          maven.artifactFile(module, ".jar"),
          FileHelpers.readBytes(Prerequisites.moduleJar(module)));
    }
    String marker = "dev.l10ngen.gradle.plugin";
    FileHelpers.write(
        maven.repository.resolve(
            "dev/l10ngen/%s/%s/%1$s-%2$s.pom".formatted(marker, L10NGEN_VERSION)),
        FileHelpers.readBytes(root.resolve("gradle-plugin/marker/pom.xml")));
    return maven;
  }

  private static void linkAllExcept(String name, Path from, Path to) throws IOException {
    Files.createDirectories(to);
    for (File each : Objects.requireNonNullElse(from.toFile().listFiles(), new File[0])) {
      if (!each.getName().equals(name)) {
        Files.createSymbolicLink(to.resolve(each.getName()), each.toPath());
      }
    }
  }

  Path artifactFile(String module, String suffix) {
    String artifact = "l10ngen-" + module;
    return repository.resolve(
        "dev/l10ngen/"
            + artifact
            + "/"
            + L10NGEN_VERSION
            + "/"
            + artifact
            + "-"
            + L10NGEN_VERSION
            + suffix);
  }

  ProcessResult run(Path project, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(home.resolve("bin/mvn").toString());
    command.addAll(
        List.of("--batch-mode", "--no-transfer-progress", "-Dmaven.repo.local=" + repository));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    builder.environment().remove("MAVEN_BASEDIR");
    return ProcessResult.execute(builder);
  }
}
