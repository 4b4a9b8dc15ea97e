package dev.l10ngen.benchmarks.calls;

import dev.l10ngen.benchmarks.harness.Row;
import dev.l10ngen.benchmarks.harness.Row.Cost;
import dev.l10ngen.benchmarks.harness.Suite;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link Calls}. */
public final class CallsSuite implements Suite {
  private static final int ROUNDS = 2;
  private static final String MIXED = "A string and a number";

  private final Map<String, List<IterationResult>> iterations = new HashMap<>();

  @Override
  public String name() {
    return "calls";
  }

  @Override
  public List<Row> run() throws RunnerException {
    requireSameTexts();
    // Rounds rather than JMH's forks, so that a slow spell does not fall on one benchmark alone.
    for (int round = 0; round < ROUNDS; round++) {
      for (RunResult result : new Runner(options(Calls.class)).run()) {
        iterations
            .computeIfAbsent(result.getPrimaryResult().getLabel(), name -> new ArrayList<>())
            .addAll(result.getAggregatedResult().getIterationResults());
      }
    }
    Cost mixed = time("mixed");
    Cost twoThreads = new Cost(time("mixedTwoThreads").value() / 2, "ns");
    return List.of(
        Row.faster(
            "Plain text", time("plain"), "`ResourceBundle`", time("plainResourceBundle"), 10),
        Row.atMost("Plain text, allocated", allocation("plain"), new Cost(0, "B")),
        Row.faster(MIXED, mixed, "`MessageFormat`", time("mixedMessageFormat"), 15),
        Row.faster(MIXED, mixed, "Spring `MessageSource`", time("mixedSpring"), 15),
        Row.faster(MIXED, mixed, "`String.format`", time("mixedStringFormat"), 15),
        Row.within(MIXED, mixed, "`+`", time("mixedConcatenation"), 2.5),
        Row.faster("A plural", time("plural"), "ICU4J `MessageFormat`", time("pluralIcu"), 12),
        Row.faster("`%.2f`", time("fraction"), "`String.format`", time("fractionStringFormat"), 5),
        Row.faster(MIXED + ", two threads", twoThreads, "one thread", mixed, 1.8));
  }

  static Options options(Class<?> benchmarks) {
    return new OptionsBuilder()
        .include(Pattern.quote(benchmarks.getName() + "."))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
        .warmupIterations(6)
        .warmupTime(TimeValue.milliseconds(500))
        .measurementIterations(7)
        .measurementTime(TimeValue.milliseconds(300))
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }

  /** A ratio means nothing unless both sides do the same work. */
  private static void requireSameTexts() {
    Calls calls = new Calls();
    requireSame(calls::plain, calls::plainResourceBundle);
    requireSame(calls::mixed, calls::mixedMessageFormat);
    requireSame(calls::mixed, calls::mixedSpring);
    requireSame(calls::mixed, calls::mixedStringFormat);
    requireSame(calls::plural, calls::pluralIcu);
    requireSame(calls::fraction, calls::fractionStringFormat);
  }

  static void requireSame(Function<Requests, String> ours, Function<Requests, String> peer) {
    Requests first = new Requests();
    Requests second = new Requests();
    for (int i = 0; i < Requests.COUNT; i++) {
      String ourText = ours.apply(first);
      String peerText = peer.apply(second);
      if (!ourText.equals(peerText)) {
        throw new IllegalStateException("We give \"" + ourText + "\", a peer \"" + peerText + "\"");
      }
    }
  }

  private Cost time(String benchmark) {
    return new Cost(least(benchmark, IterationResult::getPrimaryResult), "ns");
  }

  // Whole bytes, since JMH's own bookkeeping adds a thousandth of one.
  private Cost allocation(String benchmark) {
    double bytes =
        least(
            benchmark,
            iteration ->
                Objects.requireNonNull(iteration.getSecondaryResults().get("gc.alloc.rate.norm")));
    return new Cost(Math.rint(bytes), "B");
  }

  // A shared machine only ever slows an iteration, and for spells long enough to move a median.
  private double least(String benchmark, Function<IterationResult, Result<?>> figure) {
    return Objects.requireNonNull(iterations.get(benchmark)).stream()
        .map(figure)
        .mapToDouble(Result::getScore)
        .min()
        .orElseThrow();
  }
}
