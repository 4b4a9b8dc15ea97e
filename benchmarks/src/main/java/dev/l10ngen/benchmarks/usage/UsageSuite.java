package dev.l10ngen.benchmarks.usage;

import dev.l10ngen.benchmarks.harness.BenchmarkFiles;
import dev.l10ngen.benchmarks.harness.BenchmarkSuite;
import dev.l10ngen.benchmarks.harness.ReportRow;
import dev.l10ngen.benchmarks.harness.ReportRow.Cost;
import dev.l10ngen.benchmarks.harness.TimedCommand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Measures {@code l10ngen check --sources} on synthetic apps of several sizes, through the launcher
 * and with a heap of 512 MB.
 */
public final class UsageSuite implements BenchmarkSuite {
  private static final int ROUNDS = 3;

  @Override
  public String name() {
    return "usage";
  }

  @Override
  public List<ReportRow> run() throws IOException, InterruptedException {
    double[] millis =
        TimedCommand.measureMedians(
            ROUNDS,
            TimedCommand.Result::millis,
            prepareCheckCommand(new SyntheticApp(100, 200)),
            prepareCheckCommand(new SyntheticApp(100, 1)),
            prepareCheckCommand(new SyntheticApp(0, 200)),
            prepareCheckCommand(new SyntheticApp(10, 20)));
    String workload = "100 MB of code and 200 table folders";
    Cost combined = new Cost(millis[0], "ms");
    return List.of(
        ReportRow.ofMaxCostRatio(
            workload,
            combined,
            "each by itself, added up",
            new Cost(millis[1] + millis[2], "ms"),
            1.2),
        ReportRow.ofMaxCostRatio(
            workload, combined, "a tenth of both", new Cost(millis[3], "ms"), 10));
  }

  /**
   * Writes the app and returns the command that checks it, after verifying that the command reports
   * the expected number of unused keys.
   */
  private TimedCommand prepareCheckCommand(SyntheticApp app)
      throws IOException, InterruptedException {
    String root = app.writeTo(BenchmarkFiles.createTempFolder(name())).toString();
    Path launcher = BenchmarkFiles.file("bin/l10ngen");
    TimedCommand check =
        new TimedCommand(
            List.of(
                "env",
                "JAVA_HOME=" + System.getProperty("java.home"),
                "L10NGEN_CACHE=",
                "L10NGEN_JAVA_OPTS=-Xmx512m",
                launcher.toString(),
                "check",
                root,
                "--sources",
                root));
    String output = check.run().output();
    if (!output.endsWith("0 errors, " + app.unusedKeyCount() + " warnings\n")) {
      throw new IOException(
          "Expected " + app.unusedKeyCount() + " unused keys, but got:\n" + output);
    }
    return check;
  }
}
