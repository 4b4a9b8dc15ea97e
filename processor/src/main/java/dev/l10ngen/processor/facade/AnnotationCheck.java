package dev.l10ngen.processor.facade;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * A request to run L10nGen's annotation processor over Java sources, without compiling them. No
 * other processor runs, and what the compiler says of the code is dropped. The request therefore
 * needs none of the modules, plugins and flags that the real compilation has.
 *
 * @param sourceVersion the language version, such as "17"
 * @param options the encoding of the sources and the processor's options, as javac takes them
 * @param outputFolder a folder for the files that the processor generates, which nothing uses
 * @param report the file that the processor reports to, which must not exist yet
 */
public record AnnotationCheck(
    List<File> sources,
    List<File> classPath,
    List<File> processorPath,
    String sourceVersion,
    List<String> options,
    File outputFolder,
    File report)
    implements Serializable {
  private static final String PROCESSOR = "dev.l10ngen.processor.javac.L10nProcessor";

  /** Runs the processor in the compiler of the current JDK. */
  public BuildResult run() {
    JavaCompiler compiler =
        Objects.requireNonNull(ToolProvider.getSystemJavaCompiler(), "This Java has no compiler.");
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, null)) {
      files.setLocation(StandardLocation.CLASS_PATH, classPath);
      files.setLocation(StandardLocation.SOURCE_PATH, List.of());
      files.setLocation(StandardLocation.ANNOTATION_PROCESSOR_PATH, processorPath);
      files.setLocation(StandardLocation.CLASS_OUTPUT, List.of(outputFolder));
      // Without the module's descriptor, everything on the class path is visible.
      List<File> classes =
          sources.stream().filter(it -> !it.getName().equals("module-info.java")).toList();
      if (!classes.isEmpty()) {
        compiler
            .getTask(
                Writer.nullWriter(),
                files,
                diagnostics,
                arguments(),
                null,
                files.getJavaFileObjectsFromFiles(classes))
            .call();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return toResult(diagnostics.getDiagnostics());
  }

  private List<String> arguments() {
    // The compiler's own messages would otherwise use up its limit of 100.
    String noLimit = Integer.toString(Integer.MAX_VALUE);
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:only",
                "-processor",
                PROCESSOR,
                "-Xmaxerrs",
                noLimit,
                "-Xmaxwarns",
                noLimit,
                "-source",
                sourceVersion));
    if (sourceVersion.equals(Integer.toString(Runtime.version().feature()))) {
      arguments.add("--enable-preview");
    }
    arguments.addAll(options);
    arguments.add("-Adev.l10ngen.gradle.report=" + report);
    return arguments;
  }

  private BuildResult toResult(List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    List<BuildResult.Message> messages = new ArrayList<>();
    diagnostics.stream()
        .filter(it -> it.getCode().endsWith(".proc.messager"))
        .map(AnnotationCheck::toMessage)
        .forEach(messages::add);
    if (messages.isEmpty() && !report.exists()) {
      // A syntax error stops the compiler before it runs a processor.
      diagnostics.stream()
          .filter(it -> it.getKind() == Diagnostic.Kind.ERROR)
          .limit(1)
          .map(it -> "warning: L10nGen cannot read the annotations. " + toMessage(it).text())
          .forEach(text -> messages.add(new BuildResult.Message(BuildResult.Level.WARNING, text)));
    }
    return new BuildResult(
        messages,
        (int) messages.stream().filter(it -> it.level() == BuildResult.Level.ERROR).count());
  }

  private static BuildResult.Message toMessage(Diagnostic<? extends JavaFileObject> diagnostic) {
    String text = diagnostic.getMessage(Locale.ROOT);
    return switch (diagnostic.getKind()) {
      case ERROR ->
          new BuildResult.Message(BuildResult.Level.ERROR, label(diagnostic, "error: ", text));
      case WARNING, MANDATORY_WARNING ->
          new BuildResult.Message(BuildResult.Level.WARNING, label(diagnostic, "warning: ", text));
      case NOTE, OTHER ->
          new BuildResult.Message(
              BuildResult.Level.NOTE, "note: " + text.replaceFirst("^L10nGen: ", ""));
    };
  }

  /** Puts the position and the severity before a text, unless the processor has done that. */
  private static String label(
      Diagnostic<? extends JavaFileObject> diagnostic, String severity, String text) {
    if (diagnostic.getSource() != null) {
      return diagnostic.getSource().getName()
          + ":"
          + diagnostic.getLineNumber()
          + ": "
          + severity
          + text;
    }
    return text.lines().limit(1).anyMatch(it -> it.contains(": " + severity))
        ? text
        : severity + text;
  }
}
