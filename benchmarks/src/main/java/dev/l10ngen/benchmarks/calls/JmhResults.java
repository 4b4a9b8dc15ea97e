package dev.l10ngen.benchmarks.calls;

import dev.l10ngen.benchmarks.harness.Median;
import dev.l10ngen.benchmarks.harness.ReportRow.Cost;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
   * Some benchmarks of a class.
   *
   * @param methods a regular expression for their names
   * @param labelPrefix what their results are known by, before those names
   * @param firstOnClassPath the classes that take the place of this build's
   */
  record Selection(
      Class<?> benchmarkClass, String methods, String labelPrefix, List<Path> firstOnClassPath) {
    static Selection allOf(Class<?> benchmarkClass) {
      return new Selection(benchmarkClass, ".*", "", List.of());
    }
  }

  JmhResults(Class<?> benchmarkClass) throws RunnerException {
    this(List.of(Selection.allOf(benchmarkClass)));
  }

  /**
   * Runs all benchmarks in rounds instead of JMH's consecutive forks, so that a temporary slowdown
   * of the machine does not affect only one benchmark.
   */
  JmhResults(List<Selection> selections) throws RunnerException {
    for (int round = 0; round < ROUNDS; round++) {
      for (Selection selection : selections) {
        for (RunResult result : run(selection)) {
          resultsByBenchmark
              .computeIfAbsent(
                  selection.labelPrefix() + result.getPrimaryResult().getLabel(),
                  name -> new ArrayList<>())
              .addAll(result.getAggregatedResult().getIterationResults());
        }
      }
    }
  }

  private static Collection<RunResult> run(Selection selection) throws RunnerException {
    // JMH has no option for the class path of its JVMs, and takes it from this property.
    String classPath = System.getProperty("java.class.path");
    System.setProperty(
        "java.class.path",
        selection.firstOnClassPath().stream()
                .map(it -> it + File.pathSeparator)
                .collect(Collectors.joining())
            + classPath);
    try {
      return new Runner(buildOptions(selection)).run();
    } finally {
      System.setProperty("java.class.path", classPath);
    }
  }

  private static Options buildOptions(Selection selection) {
    return new OptionsBuilder()
        .include(
            Pattern.quote(selection.benchmarkClass().getName() + ".") + selection.methods() + "$")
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
