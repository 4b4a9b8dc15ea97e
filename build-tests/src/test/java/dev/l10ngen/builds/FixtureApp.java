package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A copy of a project in {@code build-tests/projects}, to be edited, built and run. */
record FixtureApp(Path root) {
  /** The output of the project "basic". */
  static final String EXPECTED_OUTPUT =
      """
      Tu as 5 pommes
      en title=Shop
      fr title=Boutique
      """;

  static FixtureApp copyOf(String name, Path root) {
    FixtureApp app =
        new FixtureApp(
            FileHelpers.copyFolder(
                Prerequisites.projectRoot().resolve("build-tests/projects/" + name), root));
    return app.replaceFirst("pom.xml", "<!-- The README's snippet -->", DocSnippets.readmePom());
  }

  Path path(String path) {
    return root.resolve(path);
  }

  FixtureApp write(String path, String text) {
    FileHelpers.write(path(path), text);
    return this;
  }

  FixtureApp append(String path, String text) {
    return write(path, FileHelpers.readString(path(path)) + text);
  }

  FixtureApp replaceFirst(String path, String old, String replacement) {
    String text = FileHelpers.readString(path(path));
    assertThat(text).contains(old);
    int start = text.indexOf(old);
    return write(
        path, text.substring(0, start) + replacement + text.substring(start + old.length()));
  }

  /** Adds to the configuration of the compiler plugin. */
  FixtureApp configureCompiler(String xml) {
    return replaceFirst(
        "pom.xml", "<annotationProcessorPaths>", xml + "<annotationProcessorPaths>");
  }

  FixtureApp delete(String path) throws IOException {
    try (Stream<Path> all = Files.walk(path(path))) {
      for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(each);
      }
    }
    return this;
  }

  /** Returns the paths of the files below a folder, relative to that folder. */
  List<String> listFiles(String folder) {
    return FileHelpers.findFiles(path(folder), "").stream()
        .map(it -> path(folder).relativize(it).toString())
        .toList();
  }

  /** Runs a class with only these entries and the runtime on the class path. */
  String runMainClass(String mainClass, String... entries) {
    String classPath =
        String.join(File.pathSeparator, entries)
            + File.pathSeparator
            + Prerequisites.moduleJar("runtime");
    return runJava("-cp", classPath, mainClass);
  }

  String runJava(String... arguments) {
    Stream<String> java = Stream.of(ProcessResult.jdkToolPath("java"), "-XX:TieredStopAtLevel=1");
    return ProcessResult.execute(
            root, Stream.concat(java, Stream.of(arguments)).toArray(String[]::new))
        .assertSucceeded();
  }

  /** Runs shell commands, in which {@code javac} and the like are those of this JDK. */
  ProcessResult runShell(Path jdk, String commands) {
    ProcessBuilder builder = new ProcessBuilder("sh", "-ec", commands).directory(root.toFile());
    builder.environment().put("JAVA_HOME", jdk.toString());
    builder
        .environment()
        .put("PATH", jdk.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    return ProcessResult.execute(builder);
  }

  /** Puts the three jars in {@code lib}, where the documentation's commands expect them. */
  FixtureApp withJars() {
    for (String module : List.of("annotations", "runtime", "processor")) {
      Path jar = Prerequisites.moduleJar(module);
      FileHelpers.write(path("lib/" + jar.getFileName()), FileHelpers.readBytes(jar));
    }
    return this;
  }
}
