package dev.l10ngen.benchmarks.calls;

import dev.l10ngen.benchmarks.harness.BenchmarkSuite;
import dev.l10ngen.benchmarks.harness.ReportRow;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Runs {@link TypeBenchmarks}, and compares each typed accessor with an untyped one. */
public final class TypesSuite implements BenchmarkSuite {
  @Override
  public String name() {
    return "types";
  }

  @Override
  public List<ReportRow> run() throws RunnerException {
    TypeBenchmarks benchmarks = new TypeBenchmarks();
    CallsSuite.requireSameOutput(benchmarks::declared, benchmarks::undeclared);
    JmhResults results = new JmhResults(TypeBenchmarks.class);
    return List.of(
        ReportRow.ofMaxCostRatio(
            "The text of an enum constant",
            results.medianTime("constant"),
            "a plain text",
            results.medianTime("plain"),
            2),
        ReportRow.ofCostRatio(
            "`String name, int count`",
            results.medianTime("declared"),
            "the same text without types",
            results.medianTime("undeclared")));
  }
}
