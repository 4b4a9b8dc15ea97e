package dev.l10ngen.benchmarks.usage;

import dev.l10ngen.benchmarks.harness.BenchmarkFiles;
import dev.l10ngen.benchmarks.harness.BenchmarkSuite;
import dev.l10ngen.benchmarks.harness.ReportRow;
import dev.l10ngen.benchmarks.harness.ReportRow.Cost;
import dev.l10ngen.benchmarks.harness.TimedCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Measures the checks of a Java app's lookups, and their migration. Every command runs as plain
 * {@code java -jar} or {@code javac}.
 */
public final class LookupsSuite implements BenchmarkSuite {
  private static final int ROUNDS = 3;

  @Override
  public String name() {
    return "lookups";
  }

  @Override
  public List<ReportRow> run() throws IOException, InterruptedException {
    Path root = BenchmarkFiles.createTempFolder(name());
    Path fileList =
        Files.write(
            root.resolve("files"),
            SyntheticJavaApp.writeTo(root).stream().map(Path::toString).toList());
    Path jar = BenchmarkFiles.jar("processor");
    TimedCommand check =
        TimedCommand.ofJdkTool(
            "java", "-jar", jar, "check", root.resolve("res"), "--sources", root.resolve("src"));
    TimedCommand migrate =
        TimedCommand.ofJdkTool(
            "java",
            "-jar",
            jar,
            "migrate",
            root.resolve("src"),
            "--strings",
            root.resolve("res/messages.properties"),
            "--java-class",
            "app.L10n");
    requireOutput(check, "0 errors, 1 warning");
    requireOutput(migrate, "would change: " + SyntheticJavaApp.CALL_COUNT + ". Skipped: 1.");
    double[] millis =
        TimedCommand.measureMedians(
            ROUNDS,
            TimedCommand.Result::millis,
            check,
            TimedCommand.ofJdkTool("java", "-jar", jar, "check", root.resolve("res")),
            migrate,
            TimedCommand.ofJdkTool(
                "javac", "-proc:none", "-d", root.resolve("classes"), "@" + fileList));
    return List.of(
        ReportRow.ofMaxCostRatio(
            "`check --sources` of 3,500 lookups",
            new Cost(millis[0], "ms"),
            "a plain `check`",
            new Cost(millis[1], "ms"),
            3),
        ReportRow.ofMaxCostRatio(
            "`migrate` of 3,500 lookups",
            new Cost(millis[2], "ms"),
            "compiling them",
            new Cost(millis[3], "ms"),
            2));
  }

  private static void requireOutput(TimedCommand command, String expected)
      throws IOException, InterruptedException {
    String output = command.run().output();
    if (!output.contains(expected)) {
      throw new IOException("Expected \"" + expected + "\", but got:\n" + output);
    }
  }
}
