package dev.l10ngen.benchmarks.calls;

import dev.l10ngen.benchmarks.harness.Median;
import dev.l10ngen.benchmarks.harness.ReportRow.Cost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks of one class, each in several JVMs, and provides their medians. */
final class JmhResults {
  private static final int ROUNDS = 7;

  private final Map<String, List<IterationResult>> resultsByBenchmark = new HashMap<>();

  /**
   * Runs all benchmarks in rounds instead of JMH's consecutive forks, so that a temporary slowdown
   * of the machine does not affect only one benchmark.
   */
  JmhResults(Class<?> benchmarkClass) throws RunnerException {
    for (int round = 0; round < ROUNDS; round++) {
      for (RunResult result : new Runner(buildOptions(benchmarkClass)).run()) {
        resultsByBenchmark
            .computeIfAbsent(result.getPrimaryResult().getLabel(), name -> new ArrayList<>())
            .addAll(result.getAggregatedResult().getIterationResults());
      }
    }
  }

  private static Options buildOptions(Class<?> benchmarkClass) {
    return new OptionsBuilder()
        .include(Pattern.quote(benchmarkClass.getName() + "."))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
        .warmupIterations(5)
        .warmupTime(TimeValue.milliseconds(400))
        .measurementIterations(7)
        .measurementTime(TimeValue.milliseconds(200))
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }

  /** Returns the median time per call, together with the time of the fastest iteration. */
  Cost medianTime(String benchmark) {
    return medianTime(benchmark, 1);
  }

  /** Returns the median time per call divided by {@code threads}, for concurrent benchmarks. */
  Cost medianTime(String benchmark, int threads) {
    double[] scores =
        resultsOf(benchmark)
            .mapToDouble(it -> it.getPrimaryResult().getScore() / threads)
            .sorted()
            .toArray();
    return new Cost(Median.of(Arrays.stream(scores)), "ns", OptionalDouble.of(scores[0]));
  }

  /**
   * Returns the median allocation per call. It is rounded to whole bytes, because JMH's own
   * bookkeeping adds a thousandth of a byte.
   */
  Cost medianAllocation(String benchmark) {
    return new Cost(
        Math.rint(
            Median.of(
                resultsOf(benchmark)
                    .mapToDouble(
                        it ->
                            Objects.requireNonNull(
                                    it.getSecondaryResults().get("gc.alloc.rate.norm"))
                                .getScore()))),
        "B");
  }

  private Stream<IterationResult> resultsOf(String benchmark) {
    return Objects.requireNonNull(resultsByBenchmark.get(benchmark)).stream();
  }
}
