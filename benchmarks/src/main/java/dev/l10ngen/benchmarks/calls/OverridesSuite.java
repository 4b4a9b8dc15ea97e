package dev.l10ngen.benchmarks.calls;

import dev.l10ngen.benchmarks.harness.BenchmarkFiles;
import dev.l10ngen.benchmarks.harness.BenchmarkSuite;
import dev.l10ngen.benchmarks.harness.ReportRow;
import dev.l10ngen.benchmarks.harness.TimedCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Runs {@link OverrideBenchmarks}. If the variable {@code L10NGEN_OTHER_CHECKOUT} names a packaged
 * checkout of another release, the calls are compared with that release's in the same run.
 */
public final class OverridesSuite implements BenchmarkSuite {
  private static final String OTHER = "other ";

  @Override
  public String name() {
    return "overrides";
  }

  @Override
  public List<ReportRow> run() throws RunnerException, IOException, InterruptedException {
    OverrideBenchmarks benchmarks = new OverrideBenchmarks();
    OverrideBenchmarks.Reloadable spring = new OverrideBenchmarks.Reloadable();
    CallsSuite.requireSameOutput(benchmarks::plain, it -> benchmarks.plainSpring(it, spring));
    CallsSuite.requireSameOutput(benchmarks::mixed, it -> benchmarks.mixedSpring(it, spring));
    List<JmhResults.Selection> selections =
        new ArrayList<>(List.of(JmhResults.Selection.allOf(OverrideBenchmarks.class)));
    String checkout = System.getenv("L10NGEN_OTHER_CHECKOUT");
    if (checkout != null) {
      selections.add(
          new JmhResults.Selection(
              OverrideBenchmarks.class, "(plain|mixed)", OTHER, compileWith(Path.of(checkout))));
    }
    JmhResults results = new JmhResults(selections);
    List<ReportRow> rows = new ArrayList<>();
    for (String call : List.of("plain", "mixed")) {
      String work = call.equals("plain") ? "Plain text" : "`{0}` with `{1,number}`";
      String peerName = checkout == null ? "no overrides" : "the other release";
      ReportRow.Cost peer = results.medianTime(checkout == null ? call : OTHER + call);
      ReportRow.Cost installed = results.medianTime(call + "Installed");
      if (checkout != null) {
        rows.add(
            ReportRow.ofMaxCostRatio(
                work + ", no overrides", results.medianTime(call), peerName, peer, 1.05));
      }
      rows.add(ReportRow.ofMaxCostRatio(work + ", overridden", installed, peerName, peer, 1.3));
      rows.add(
          ReportRow.ofMaxCostRatio(
              work + ", for a tenant", results.medianTime(call + "Tenant"), peerName, peer, 1.3));
      rows.add(
          ReportRow.ofMaxCostRatio(
              work + ", outside the tenants' scopes",
              results.medianTime(call + "OutsideScope"),
              peerName,
              peer,
              1.3));
      rows.add(
          ReportRow.ofCostRatio(
              work + ", in a scope of its own",
              results.medianTime(call + "OwnScope"),
              peerName,
              peer));
      rows.add(
          ReportRow.ofMinSpeedup(
              work + ", overridden",
              installed,
              "Spring's reloadable source",
              results.medianTime(call + "Spring"),
              5));
    }
    return rows;
  }

  /** Generates the accessors with another release, and returns them with that release's runtime. */
  private List<Path> compileWith(Path checkout) throws IOException, InterruptedException {
    Path classes = BenchmarkFiles.createTempFolder(name());
    Path runtime = BenchmarkFiles.jar(checkout, "runtime");
    Path source =
        Files.writeString(
            classes.resolve("package-info.java"),
            "@dev.l10ngen.GenerateL10n(value = \"shop.properties\", className = \"Overridable\")\npackage "
                + getClass().getPackageName()
                + ";\n");
    TimedCommand.ofJdkTool(
            "javac",
            "-processorpath",
            BenchmarkFiles.jar(checkout, "processor"),
            "-cp",
            BenchmarkFiles.classPath(BenchmarkFiles.jar(checkout, "annotations"), runtime),
            "-Al10ngen.resourceRoots=" + BenchmarkFiles.file("benchmarks/src/main/resources"),
            "-d",
            classes,
            source)
        .run();
    return List.of(classes, runtime);
  }
}
