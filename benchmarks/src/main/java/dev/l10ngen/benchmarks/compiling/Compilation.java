package dev.l10ngen.benchmarks.compiling;

import dev.l10ngen.benchmarks.harness.FreshProcess;
import dev.l10ngen.benchmarks.harness.Project;
import dev.l10ngen.benchmarks.harness.Row.Cost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A project of one annotated package, which javac compiles in a heap of at most 1 GB. */
record Compilation(String table, Path texts, Path folder) {
  private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("->(\\d+)M");

  FreshProcess whole() throws IOException {
    return javac(
        "-J-Xlog:gc:file=" + folder.resolve("gc.log") + "::filecount=0",
        "-processorpath",
        Project.jar("processor"),
        "-Al10ngen.resourceRoots=" + texts,
        "-s",
        Files.createDirectories(folder.resolve("generated")));
  }

  /** The same Java without the processor, once {@link #whole} has generated it. */
  FreshProcess floor() throws IOException {
    return javac("-proc:none", folder.resolve("generated/app/L10n.java"));
  }

  /** The most that any collection left in use during the last {@link #whole}. */
  Cost heap() throws IOException {
    return new Cost(
        HEAP_AFTER_COLLECTION
            .matcher(Files.readString(folder.resolve("gc.log")))
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .max()
            .orElseThrow(),
        "MB");
  }

  private FreshProcess javac(Object... options) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("package-info.java"),
            "@dev.l10ngen.GenerateL10n(\"" + table + "\")\npackage app;\n");
    String classPath = Project.classPath(Project.jar("annotations"), Project.jar("runtime"));
    Stream<Object> common =
        Stream.of("-J-Xmx1g", "-cp", classPath, "-d", folder.resolve("classes"), source);
    return FreshProcess.jdk("javac", Stream.concat(common, Stream.of(options)).toArray());
  }
}
