package dev.l10ngen.benchmarks.compiling;

import dev.l10ngen.benchmarks.harness.FreshProcess;
import dev.l10ngen.benchmarks.harness.Project;
import dev.l10ngen.benchmarks.harness.Row.Cost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A project of one annotated package, which javac compiles. */
record Compilation(String table, Path texts, Path folder) {
  private static final int USUAL_HEAP = 1024;
  private static final int HEAP_STEP = 64;

  FreshProcess whole() throws IOException {
    return whole(USUAL_HEAP);
  }

  private FreshProcess whole(int heap) throws IOException {
    return javac(
        heap,
        "-processorpath",
        Project.jar("processor"),
        "-Al10ngen.resourceRoots=" + texts,
        "-s",
        Files.createDirectories(folder.resolve("generated")));
  }

  /** The same Java without the processor, once {@link #whole} has generated it. */
  FreshProcess floor() throws IOException {
    return javac(USUAL_HEAP, "-proc:none", folder.resolve("generated/app/L10n.java"));
  }

  /**
   * The smallest heap, of those from {@code least} megabytes up, in which it compiles twice in a
   * row.
   */
  Cost heap(int least) throws IOException, InterruptedException {
    for (int heap = least; ; heap += HEAP_STEP) {
      try {
        whole(heap).run();
        whole(heap).run();
        return new Cost(heap, "MB");
      } catch (IOException failed) {
        if (heap >= USUAL_HEAP) {
          throw failed;
        }
      }
    }
  }

  private FreshProcess javac(int heap, Object... options) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("package-info.java"),
            "@dev.l10ngen.GenerateL10n(\"" + table + "\")\npackage app;\n");
    String classPath = Project.classPath(Project.jar("annotations"), Project.jar("runtime"));
    Stream<Object> common =
        Stream.of("-J-Xmx" + heap + "m", "-cp", classPath, "-d", folder.resolve("classes"), source);
    return FreshProcess.jdk("javac", Stream.concat(common, Stream.of(options)).toArray());
  }
}
