package dev.l10ngen.benchmarks;

import dev.l10ngen.benchmarks.calls.CallsSuite;
import dev.l10ngen.benchmarks.calls.OverridesSuite;
import dev.l10ngen.benchmarks.calls.PatternsSuite;
import dev.l10ngen.benchmarks.calls.TypesSuite;
import dev.l10ngen.benchmarks.checks.ChecksSuite;
import dev.l10ngen.benchmarks.compiling.CompilingSuite;
import dev.l10ngen.benchmarks.compiling.ReloadingSuite;
import dev.l10ngen.benchmarks.harness.BenchmarkSuite;
import dev.l10ngen.benchmarks.harness.ReportRow;
import dev.l10ngen.benchmarks.launching.LauncherSuite;
import dev.l10ngen.benchmarks.launching.OtherJarSuite;
import dev.l10ngen.benchmarks.loading.LoadingSuite;
import dev.l10ngen.benchmarks.swift.SwiftSuite;
import dev.l10ngen.benchmarks.usage.LookupsSuite;
import dev.l10ngen.benchmarks.usage.UsageSuite;
import java.util.List;

/**
 * Runs the benchmark suites named on the command line, or all of them, and prints the results as
 * one Markdown table.
 */
public final class Benchmarks {
  private static final List<BenchmarkSuite> SUITES =
      List.of(
          new CallsSuite(),
          new PatternsSuite(),
          new TypesSuite(),
          new OverridesSuite(),
          new ReloadingSuite(),
          new LoadingSuite(),
          new CompilingSuite(),
          new ChecksSuite(),
          new LauncherSuite(),
          new OtherJarSuite(),
          new UsageSuite(),
          new LookupsSuite(),
          new SwiftSuite());

  private Benchmarks() {}

  public static void main(String[] arguments) throws Exception {
    List<String> names = SUITES.stream().map(BenchmarkSuite::name).toList();
    List<String> selected = arguments.length == 0 ? names : List.of(arguments);
    if (!names.containsAll(selected)) {
      System.err.println("Usage: benchmarks/run [suite...], where the suites are " + names);
      System.exit(2);
    }

    System.out.printf(
        "%nJDK %s, %s, %d cores%n%n",
        Runtime.version(),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    System.out.println(ReportRow.HEADER);
    for (String name : selected) {
      SUITES.get(names.indexOf(name)).run().forEach(row -> System.out.println(row.toMarkdown()));
    }
  }
}
