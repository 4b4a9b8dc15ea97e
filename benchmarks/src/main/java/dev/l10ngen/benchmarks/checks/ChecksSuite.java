package dev.l10ngen.benchmarks.checks;

import dev.l10ngen.benchmarks.harness.BenchmarkFiles;
import dev.l10ngen.benchmarks.harness.BenchmarkSuite;
import dev.l10ngen.benchmarks.harness.ReportRow;
import dev.l10ngen.benchmarks.harness.ReportRow.Cost;
import dev.l10ngen.benchmarks.harness.TimedCommand;
import dev.l10ngen.core.diagnostics.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Measures the cost of the checks, as the difference between compiling all of Home Assistant's
 * tables with the checks on and off.
 */
public final class ChecksSuite implements BenchmarkSuite {
  private static final int ROUNDS = 5;

  @Override
  public String name() {
    return "checks";
  }

  @Override
  public List<ReportRow> run() throws IOException, InterruptedException {
    Optional<Path> app = BenchmarkFiles.findCorpusApp("home-assistant");
    if (app.isEmpty()) {
      return List.of();
    }
    Path source = BenchmarkFiles.createTempFolder(name()).resolve("package-info.java");
    Files.writeString(source, "@dev.l10ngen.GenerateL10n(\"en.lproj\") package app;");
    double[] medians =
        TimedCommand.measureMedians(
            ROUNDS,
            TimedCommand.Result::millis,
            javacCommand(app.get(), source, setAllRules("off")),
            javacCommand(app.get(), source, "-Al10ngen.rules="),
            javacCommand(app.get(), source, setAllRules("warning"), "-Al10ngen.findUnused"));
    return List.of(
        overheadRow("Default checks", medians[1], medians[0]),
        overheadRow("Every check", medians[2], medians[0]));
  }

  private static String setAllRules(String severity) {
    return Rule.configurableIds().stream()
        .map(id -> id + "=" + severity)
        .collect(Collectors.joining(",", "-Al10ngen.rules=", ""));
  }

  private static ReportRow overheadRow(
      String workload, double checkedMillis, double uncheckedMillis) {
    return ReportRow.ofMaxCostRatio(
        workload + " of Home Assistant's 34 locales",
        new Cost(checkedMillis - uncheckedMillis, "ms"),
        "its compile with every rule off",
        new Cost(uncheckedMillis, "ms"),
        0.2);
  }

  private static TimedCommand javacCommand(Path app, Path source, String... options)
      throws IOException {
    List<Object> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-processorpath", BenchmarkFiles.jar("processor")));
    arguments.addAll(
        List.of(
            "-cp",
            BenchmarkFiles.classPath(
                BenchmarkFiles.jar("annotations"), BenchmarkFiles.jar("runtime"))));
    arguments.addAll(
        List.of("-Al10ngen.resourceRoots=" + app, "-d", source.resolveSibling("out"), source));
    return TimedCommand.ofJdkTool("javac", arguments.toArray());
  }
}
