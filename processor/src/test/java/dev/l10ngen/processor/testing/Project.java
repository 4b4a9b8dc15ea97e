package dev.l10ngen.processor.testing;

import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.l10ngen.processor.javac.L10nProcessor;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.JavaFileObject;

/** A user's project in Maven's layout, with its code in the package {@code app}. */
public final class Project {
  /** What generated code must compile under. */
  public static final List<String> STRICT =
      List.of("--release", "11", "-Xlint:all", "-Xdoclint:all", "-Werror", "-encoding", "US-ASCII");

  private final Path root;

  public Project(Path root) {
    this.root = root;
    annotate("\"Localizable.strings\"");
  }

  public Path root() {
    return root;
  }

  public Path resources() {
    return root.resolve("src/main/resources");
  }

  public Project resource(String path, String text) {
    Disk.write(resources().resolve(path), text);
    return this;
  }

  /** Writes {@code Localizable.strings} for a locale. */
  public Project strings(String locale, String... lines) {
    return resource(locale + ".lproj/Localizable.strings", String.join("\n", lines) + "\n");
  }

  public Project source(String className, String code) {
    Disk.write(root.resolve("src/main/java/app/" + className + ".java"), code);
    return this;
  }

  /** Sets the arguments of the package's {@code GenerateL10n}. */
  public Project annotate(String arguments) {
    return source(
        "package-info",
        "/** An app. */\n@dev.l10ngen.GenerateL10n(" + arguments + ")\npackage app;\n");
  }

  /** Compiles in this JVM, with the outputs in memory. */
  public Compilation compile(String... options) {
    return compile(new L10nProcessor(), options);
  }

  public Compilation compile(Processor processor, String... options) {
    List<JavaFileObject> sources = new ArrayList<>();
    for (Path file : Disk.files(root.resolve("src/main/java"), ".java")) {
      try {
        sources.add(JavaFileObjects.forResource(file.toUri().toURL()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return javac().withProcessors(processor).withOptions((Object[]) options).compile(sources);
  }

  /** Compiles in this JVM, where it must succeed without a warning. */
  public Generated build(String... options) {
    return Generated.of(
        compile(Stream.concat(STRICT.stream(), Stream.of(options)).toArray(String[]::new)));
  }

  /** Runs the real javac with the packaged jars, into {@code target}. For integration tests. */
  public Run javacProcess(String... options) {
    Disk.write(classes().resolve(".keep"), "");
    Disk.write(generatedSources().resolve(".keep"), "");
    List<String> command = new ArrayList<>(List.of(Run.jdkTool("javac")));
    command.addAll(List.of("-J-XX:TieredStopAtLevel=1", "-J-Dfile.encoding=UTF-8"));
    command.addAll(List.of("-processorpath", Prerequisites.jar("processor").toString()));
    command.add("-classpath");
    command.add(
        Prerequisites.jar("annotations") + File.pathSeparator + Prerequisites.jar("runtime"));
    command.addAll(List.of("-d", classes().toString(), "-s", generatedSources().toString()));
    command.addAll(List.of(options));
    Disk.files(root.resolve("src/main/java"), ".java").forEach(it -> command.add(it.toString()));
    return Run.of(root, command.toArray(String[]::new));
  }

  public Path classes() {
    return root.resolve("target/classes");
  }

  public Path generatedSources() {
    return root.resolve("target/generated-sources");
  }
}
