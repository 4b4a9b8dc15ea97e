package dev.l10ngen.builds;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Runs Gradle with the build cache and the configuration cache. Its builds share one daemon, which
 * {@link #stopDaemon} stops.
 */
record GradleLauncher(Path repository) {

  /** Returns a launcher whose {@code mavenLocal()} contains only L10nGen's artifacts. */
  static GradleLauncher withArtifactsFrom(MavenLauncher maven) throws IOException {
    Path repository =
        Files.createTempDirectory(
            Prerequisites.projectRoot().resolve("build-tests/target"), "repository");
    FileHelpers.copyFolder(
        maven.repository().resolve("dev/l10ngen"), repository.resolve("dev/l10ngen"));
    return new GradleLauncher(repository);
  }

  /**
   * Writes the README's build scripts with this file extension. Projects with the same {@code
   * folder} share a build cache.
   */
  static FixtureApp writeReadmeBuildScripts(FixtureApp app, String extension, Path folder) {
    String cache =
        "buildCache { local { directory = file(\"" + folder.resolve("cache") + "\") } }\n";
    return app.write(
            "settings." + extension,
            DocSnippets.fromReadme("kotlin", "pluginManagement")
                + "rootProject.name = \"app\"\n"
                + cache)
        .write("build." + extension, DocSnippets.fromReadme("kotlin", "plugins {"));
  }

  /** Runs a build, asserts that it succeeded, and returns its output. */
  String build(FixtureApp app, String... arguments) {
    return run(app.root(), arguments).assertSucceeded();
  }

  ProcessResult run(Path project, String... arguments) {
    List<String> command =
        new ArrayList<>(List.of(Prerequisites.installedTool("gradle/bin/gradle").toString()));
    command.addAll(
        List.of(
            "--console=plain",
            "--build-cache",
            "--configuration-cache",
            "--no-watch-fs",
            "-Dmaven.repo.local=" + repository,
            "-Dorg.gradle.jvmargs=-Xmx2g -XX:MaxMetaspaceSize=1g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
            "-Dorg.gradle.daemon.idletimeout=300000",
            // Test classes run in parallel, and each must stop only its own daemon.
            "-Dorg.gradle.daemon.registry.base=" + repository.resolve("daemons"),
            "-Pkotlin.compiler.execution.strategy=in-process"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
    builder
        .environment()
        .put(
            "GRADLE_USER_HOME",
            Prerequisites.projectRoot().resolve("build-tests/target/gradle").toString());
    builder.environment().put("GRADLE_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return ProcessResult.execute(builder);
  }

  void stopDaemon() {
    run(repository, "--stop");
  }

  /**
   * Returns the tasks that did work in a build, rather than being up to date or taken from the
   * cache.
   */
  static List<String> findExecutedTasks(String output) {
    List<String> lifecycle =
        List.of("classes", "testClasses", "assemble", "check", "checkL10n", "build");
    return Pattern.compile("(?m)^> Task :(\\S+)$")
        .matcher(output)
        .results()
        .map(it -> it.group(1))
        .filter(it -> !lifecycle.contains(it))
        .distinct()
        .toList();
  }
}
