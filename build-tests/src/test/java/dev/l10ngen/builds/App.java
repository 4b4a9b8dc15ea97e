package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Prerequisites;
import dev.l10ngen.processor.testing.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A copy of a project in {@code build-tests/projects}, to be edited, built and run. */
record App(Path root) {
  /** What the project "basic" prints. */
  static final String TEXTS =
      """
      Tu as 5 pommes
      en title=Shop
      fr title=Boutique
      """;

  static App copy(String name, Path root) {
    App app =
        new App(Disk.copy(Prerequisites.root().resolve("build-tests/projects/" + name), root));
    return app.edit("pom.xml", "<!-- The README's snippet -->", Docs.readmePom());
  }

  Path path(String path) {
    return root.resolve(path);
  }

  App write(String path, String text) {
    Disk.write(path(path), text);
    return this;
  }

  App append(String path, String text) {
    return write(path, Disk.read(path(path)) + text);
  }

  App edit(String path, String old, String replacement) {
    String text = Disk.read(path(path));
    assertThat(text).contains(old);
    int start = text.indexOf(old);
    return write(
        path, text.substring(0, start) + replacement + text.substring(start + old.length()));
  }

  /** Adds to the configuration of the compiler plugin. */
  App configureCompiler(String xml) {
    return edit("pom.xml", "<annotationProcessorPaths>", xml + "<annotationProcessorPaths>");
  }

  App delete(String path) throws IOException {
    try (Stream<Path> all = Files.walk(path(path))) {
      for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(each);
      }
    }
    return this;
  }

  /** The files below a folder, by their paths from it. */
  List<String> files(String folder) {
    return Disk.files(path(folder), "").stream()
        .map(it -> path(folder).relativize(it).toString())
        .toList();
  }

  /** Runs a class with nothing but the runtime beside these entries of the class path. */
  String run(String mainClass, String... entries) {
    String classPath =
        String.join(File.pathSeparator, entries)
            + File.pathSeparator
            + Prerequisites.jar("runtime");
    return java("-cp", classPath, mainClass);
  }

  String java(String... arguments) {
    Stream<String> java = Stream.of(Run.jdkTool("java"), "-XX:TieredStopAtLevel=1");
    return Run.of(root, Stream.concat(java, Stream.of(arguments)).toArray(String[]::new))
        .succeeded();
  }

  /** Runs shell commands, in which {@code javac} and the like are those of this JDK. */
  Run shell(Path jdk, String commands) {
    ProcessBuilder builder = new ProcessBuilder("sh", "-ec", commands).directory(root.toFile());
    builder.environment().put("JAVA_HOME", jdk.toString());
    builder
        .environment()
        .put("PATH", jdk.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    return Run.of(builder);
  }

  /** Puts the three jars in {@code lib}, where the documentation's commands look for them. */
  App withJars() {
    for (String module : List.of("annotations", "runtime", "processor")) {
      Path jar = Prerequisites.jar(module);
      Disk.write(path("lib/" + jar.getFileName()), Disk.bytes(jar));
    }
    return this;
  }
}
