package dev.l10ngen.builds;

import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Prerequisites;
import dev.l10ngen.processor.testing.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The Maven that runs these tests, with a local repository of its own. */
record Maven(Path repository, Path home) {
  Maven(Path repository) {
    this(repository, Path.of(System.getProperty("maven.home")));
  }

  /** Another version, with the same repository. */
  Maven version(String version) {
    return new Maven(repository, Prerequisites.installed("apache-maven-" + version));
  }

  static final String VERSION = System.getProperty("l10ngen.version");
  static final List<String> PUBLISHED =
      List.of("annotations", "runtime", "spring", "processor", "maven-plugin", "gradle-plugin");

  /** Without L10nGen. All else links to the user's repository, to download nothing twice. */
  static Maven withoutL10nGen() throws IOException {
    Path repository =
        Files.createTempDirectory(Prerequisites.root().resolve("build-tests/target"), "repository");
    Path downloads = Path.of(System.getProperty("l10ngen.downloads"));
    linkAllBut("dev", downloads, repository);
    linkAllBut("l10ngen", downloads.resolve("dev"), repository.resolve("dev"));
    return new Maven(repository);
  }

  /** With the jars that this build has packaged. */
  static Maven withL10nGen() throws IOException {
    Maven maven = withoutL10nGen();
    Path root = Prerequisites.root();
    Disk.write(maven.file("parent", ".pom"), Disk.bytes(root.resolve("pom.xml")));
    for (String module : PUBLISHED) {
      String pom = module.equals("processor") ? "dependency-reduced-pom.xml" : "pom.xml";
      Disk.write(maven.file(module, ".pom"), Disk.bytes(root.resolve(module).resolve(pom)));
      Disk.write(maven.file(module, ".jar"), Disk.bytes(Prerequisites.jar(module)));
    }
    String marker = "dev.l10ngen.gradle.plugin";
    Disk.write(
        maven.repository.resolve("dev/l10ngen/%s/%s/%1$s-%2$s.pom".formatted(marker, VERSION)),
        Disk.bytes(root.resolve("gradle-plugin/marker/pom.xml")));
    return maven;
  }

  private static void linkAllBut(String name, Path from, Path to) throws IOException {
    Files.createDirectories(to);
    for (File each : Objects.requireNonNullElse(from.toFile().listFiles(), new File[0])) {
      if (!each.getName().equals(name)) {
        Files.createSymbolicLink(to.resolve(each.getName()), each.toPath());
      }
    }
  }

  Path file(String module, String ending) {
    String artifact = "l10ngen-" + module;
    return repository.resolve(
        "dev/l10ngen/" + artifact + "/" + VERSION + "/" + artifact + "-" + VERSION + ending);
  }

  Run run(Path project, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(home.resolve("bin/mvn").toString());
    command.addAll(
        List.of("--batch-mode", "--no-transfer-progress", "-Dmaven.repo.local=" + repository));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    builder.environment().remove("MAVEN_BASEDIR");
    return Run.of(builder);
  }
}
