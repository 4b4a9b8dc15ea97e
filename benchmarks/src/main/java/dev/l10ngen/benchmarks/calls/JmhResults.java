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

/** What JMH measured of one class's benchmarks, in several JVMs each. */
final class JmhResults {
  private static final int ROUNDS = 7;

  private final Map<String, List<IterationResult>> resultsByBenchmark = new HashMap<>();

  /** Rounds rather than JMH's forks, so that a slow spell does not fall on one benchmark alone. */
  JmhResults(Class<?> benchmarks) throws RunnerException {
    for (int round = 0; round < ROUNDS; round++) {
      for (RunResult result : new Runner(buildOptions(benchmarks)).run()) {
        resultsByBenchmark
            .computeIfAbsent(result.getPrimaryResult().getLabel(), name -> new ArrayList<>())
            .addAll(result.getAggregatedResult().getIterationResults());
      }
    }
  }

  private static Options buildOptions(Class<?> benchmarks) {
    return new OptionsBuilder()
        .include(Pattern.quote(benchmarks.getName() + "."))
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

  /** The median, with the fastest iteration beside it. */
  Cost medianTime(String benchmark) {
    return medianTime(benchmark, 1);
  }

  /** The same for a call's share of the time, where several threads call at once. */
  Cost medianTime(String benchmark, int threads) {
    double[] scores =
        resultsOf(benchmark)
            .mapToDouble(it -> it.getPrimaryResult().getScore() / threads)
            .sorted()
            .toArray();
    return new Cost(Median.of(Arrays.stream(scores)), "ns", OptionalDouble.of(scores[0]));
  }

  /** Whole bytes, since JMH's own bookkeeping adds a thousandth of one. */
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
