package dev.l10ngen.benchmarks.launching;

import dev.l10ngen.benchmarks.harness.BenchmarkFiles;
import dev.l10ngen.benchmarks.harness.BenchmarkSuite;
import dev.l10ngen.benchmarks.harness.ReportRow;
import dev.l10ngen.benchmarks.harness.ReportRow.Cost;
import dev.l10ngen.benchmarks.harness.TimedCommand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Times the check of Home Assistant's texts against another version's, whose processor jar the
 * variable {@code L10NGEN_OTHER_JAR} names. Without that variable, it measures nothing.
 */
public final class OtherJarSuite implements BenchmarkSuite {
  private static final int ROUNDS = 21;

  @Override
  public String name() {
    return "other-jar";
  }

  @Override
  public List<ReportRow> run() throws IOException, InterruptedException {
    String otherJar = System.getenv("L10NGEN_OTHER_JAR");
    Optional<Path> app = BenchmarkFiles.findCorpusApp("home-assistant");
    if (otherJar == null || app.isEmpty()) {
      return List.of();
    }
    double[] millis =
        TimedCommand.measureMedians(
            ROUNDS,
            TimedCommand.Result::millis,
            TimedCommand.ofJdkTool(
                "java", "-jar", BenchmarkFiles.jar("processor"), "check", app.get()),
            TimedCommand.ofJdkTool("java", "-jar", otherJar, "check", app.get()));
    return List.of(
        ReportRow.ofMaxCostRatio(
            "Checking 34 locales",
            new Cost(millis[0], "ms"),
            "the other jar",
            new Cost(millis[1], "ms"),
            1.15));
  }
}
