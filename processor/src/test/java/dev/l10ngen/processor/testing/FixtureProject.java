package dev.l10ngen.processor.testing;

import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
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
public final class FixtureProject {
  /** The javac options with which generated code must compile. */
  public static final List<String> STRICT_JAVAC_OPTIONS =
      List.of("--release", "11", "-Xlint:all", "-Xdoclint:all", "-Werror", "-encoding", "US-ASCII");

  private final Path root;

  public FixtureProject(Path root) {
    this.root = root;
    annotatePackage("\"Localizable.strings\"");
  }

  public Path root() {
    return root;
  }

  public Path resourcesFolder() {
    return root.resolve("src/main/resources");
  }

  public FixtureProject writeResource(String path, String text) {
    FileHelpers.write(resourcesFolder().resolve(path), text);
    return this;
  }

  /** Writes {@code Localizable.strings} for a locale. */
  public FixtureProject writeStrings(String locale, String... lines) {
    return writeResource(locale + ".lproj/Localizable.strings", String.join("\n", lines) + "\n");
  }

  public FixtureProject writeSource(String className, String code) {
    FileHelpers.write(root.resolve("src/main/java/app/" + className + ".java"), code);
    return this;
  }

  /** Sets the arguments of the package's {@code GenerateL10n}. */
  public FixtureProject annotatePackage(String arguments) {
    return writeSource(
        "package-info",
        "/** An app. */\n@dev.l10ngen.GenerateL10n(" + arguments + ")\npackage app;\n");
  }

  /** Compiles in this JVM, with the outputs in memory. */
  public Compilation compile(String... options) {
    return compile(new L10nProcessor(), options);
  }

  public Compilation compile(Processor processor, String... options) {
    List<JavaFileObject> sources = new ArrayList<>();
    for (Path file : FileHelpers.findFiles(root.resolve("src/main/java"), ".java")) {
      try {
        sources.add(JavaFileObjects.forResource(file.toUri().toURL()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return javac().withProcessors(processor).withOptions((Object[]) options).compile(sources);
  }

  /** Compiles in this JVM, asserts that there is no error or warning, and loads the result. */
  public GeneratedCode compileAndLoad(String... options) {
    return GeneratedCode.of(
        compile(
            Stream.concat(STRICT_JAVAC_OPTIONS.stream(), Stream.of(options))
                .toArray(String[]::new)));
  }

  /**
   * Runs a javac process with the packaged jars, which writes to {@code target}. Only integration
   * tests can use this.
   */
  public ProcessResult runJavac(String... options) {
    FileHelpers.write(classesFolder().resolve(".keep"), "");
    FileHelpers.write(generatedSourcesFolder().resolve(".keep"), "");
    List<String> command = new ArrayList<>(List.of(ProcessResult.jdkToolPath("javac")));
    command.addAll(List.of("-J-XX:TieredStopAtLevel=1", "-J-Dfile.encoding=UTF-8"));
    command.addAll(List.of("-processorpath", Prerequisites.moduleJar("processor").toString()));
    command.add("-classpath");
    command.add(
        Prerequisites.moduleJar("annotations")
            + File.pathSeparator
            + Prerequisites.moduleJar("runtime"));
    command.addAll(
        List.of("-d", classesFolder().toString(), "-s", generatedSourcesFolder().toString()));
    command.addAll(List.of(options));
    FileHelpers.findFiles(root.resolve("src/main/java"), ".java")
        .forEach(it -> command.add(it.toString()));
    return ProcessResult.execute(root, command.toArray(String[]::new));
  }

  public Path classesFolder() {
    return root.resolve("target/classes");
  }

  public Path generatedSourcesFolder() {
    return root.resolve("target/generated-sources");
  }
}
