package dev.l10ngen.benchmarks.calls;

import dev.l10ngen.benchmarks.harness.BenchmarkSuite;
import dev.l10ngen.benchmarks.harness.ReportRow;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Runs {@link PatternBenchmarks}, and compares each accessor with its peers. */
public final class PatternsSuite implements BenchmarkSuite {
  private static final String MIXED_LABEL = "`{0}` with `{1,number}`";
  private static final String MESSAGE_FORMAT_LABEL = "`MessageFormat`";
  private static final String SPRING_LABEL = "Spring `MessageSource`";

  @Override
  public String name() {
    return "patterns";
  }

  @Override
  public List<ReportRow> run() throws RunnerException {
    requireSameTexts();
    JmhResults results = new JmhResults(PatternBenchmarks.class);
    return List.of(
        ReportRow.ofMinSpeedup(
            MIXED_LABEL,
            results.medianTime("mixed"),
            MESSAGE_FORMAT_LABEL,
            results.medianTime("mixedMessageFormat"),
            15),
        ReportRow.ofMinSpeedup(
            MIXED_LABEL,
            results.medianTime("mixed"),
            SPRING_LABEL,
            results.medianTime("mixedSpring"),
            15),
        ReportRow.ofMinSpeedup(
            "A `choice`",
            results.medianTime("choice"),
            MESSAGE_FORMAT_LABEL,
            results.medianTime("choiceMessageFormat"),
            12),
        ReportRow.ofMinSpeedup(
            "An ICU plural",
            results.medianTime("plural"),
            "ICU4J " + MESSAGE_FORMAT_LABEL,
            results.medianTime("pluralIcu"),
            12),
        ReportRow.ofMinSpeedup(
            "`L10nMessageSource`",
            results.medianTime("mixedMessageSource"),
            SPRING_LABEL,
            results.medianTime("mixedSpring"),
            8),
        ReportRow.ofMinSpeedup(
            "A date",
            results.medianTime("date"),
            MESSAGE_FORMAT_LABEL,
            results.medianTime("dateMessageFormat"),
            1));
  }

  private static void requireSameTexts() {
    PatternBenchmarks benchmarks = new PatternBenchmarks();
    CallsSuite.requireSameOutput(benchmarks::mixed, benchmarks::mixedMessageFormat);
    CallsSuite.requireSameOutput(benchmarks::mixed, benchmarks::mixedSpring);
    CallsSuite.requireSameOutput(benchmarks::mixedMessageSource, benchmarks::mixedSpring);
    CallsSuite.requireSameOutput(benchmarks::choice, benchmarks::choiceMessageFormat);
    CallsSuite.requireSameOutput(benchmarks::plural, benchmarks::pluralIcu);
    CallsSuite.requireSameOutput(benchmarks::date, benchmarks::dateMessageFormat);
  }
}
