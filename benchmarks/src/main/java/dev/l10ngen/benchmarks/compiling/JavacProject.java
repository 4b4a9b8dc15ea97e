package dev.l10ngen.benchmarks.compiling;

import dev.l10ngen.benchmarks.harness.BenchmarkFiles;
import dev.l10ngen.benchmarks.harness.ReportRow.Cost;
import dev.l10ngen.benchmarks.harness.TimedCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Builds the javac commands for a project that consists of one annotated package. */
record JavacProject(String table, Path resourceRoot, Path folder) {
  private static final int DEFAULT_HEAP_MB = 1024;
  private static final int HEAP_STEP_MB = 64;

  TimedCommand commandWithProcessor() throws IOException {
    return commandWithProcessor(BenchmarkFiles.jar("processor"));
  }

  TimedCommand commandWithProcessor(Path jar) throws IOException {
    return commandWithProcessor(jar, DEFAULT_HEAP_MB);
  }

  private TimedCommand commandWithProcessor(Path jar, int heap) throws IOException {
    return javacCommand(
        heap,
        "-processorpath",
        jar,
        "-Al10ngen.resourceRoots=" + resourceRoot,
        "-s",
        Files.createDirectories(folder.resolve("generated")));
  }

  /**
   * Returns the command that compiles the same Java without the processor, once it is generated.
   */
  TimedCommand commandWithoutProcessor() throws IOException {
    return javacCommand(DEFAULT_HEAP_MB, "-proc:none", folder.resolve("generated/app/L10n.java"));
  }

  /**
   * Returns the smallest heap, from {@code least} megabytes up, in which it compiles twice in a
   * row.
   */
  Cost findMinimumHeap(int least) throws IOException, InterruptedException {
    for (int heap = least; ; heap += HEAP_STEP_MB) {
      try {
        commandWithProcessor(BenchmarkFiles.jar("processor"), heap).run();
        commandWithProcessor(BenchmarkFiles.jar("processor"), heap).run();
        return new Cost(heap, "MB");
      } catch (IOException failed) {
        if (heap >= DEFAULT_HEAP_MB) {
          throw failed;
        }
      }
    }
  }

  private TimedCommand javacCommand(int heap, Object... options) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("package-info.java"),
            "@dev.l10ngen.GenerateL10n(\"" + table + "\")\npackage app;\n");
    String classPath =
        BenchmarkFiles.classPath(BenchmarkFiles.jar("annotations"), BenchmarkFiles.jar("runtime"));
    Stream<Object> common =
        Stream.of("-J-Xmx" + heap + "m", "-cp", classPath, "-d", folder.resolve("classes"), source);
    return TimedCommand.ofJdkTool("javac", Stream.concat(common, Stream.of(options)).toArray());
  }
}
