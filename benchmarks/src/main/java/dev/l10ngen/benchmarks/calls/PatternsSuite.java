package dev.l10ngen.benchmarks.calls;

import dev.l10ngen.benchmarks.harness.Median;
import dev.l10ngen.benchmarks.harness.Row;
import dev.l10ngen.benchmarks.harness.Row.Cost;
import dev.l10ngen.benchmarks.harness.Suite;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/** Runs {@link PatternCalls}, and reports the median of each one's iterations. */
public final class PatternsSuite implements Suite {
  private static final int ROUNDS = 2;
  private static final String MIXED = "`{0}` with `{1,number}`";
  private static final String JDK = "`MessageFormat`";
  private static final String SPRING = "Spring `MessageSource`";

  private final Map<String, List<IterationResult>> iterations = new HashMap<>();

  @Override
  public String name() {
    return "patterns";
  }

  @Override
  public List<Row> run() throws RunnerException {
    requireSameTexts();
    for (int round = 0; round < ROUNDS; round++) {
      for (RunResult result : new Runner(CallsSuite.options(PatternCalls.class)).run()) {
        iterations
            .computeIfAbsent(result.getPrimaryResult().getLabel(), name -> new ArrayList<>())
            .addAll(result.getAggregatedResult().getIterationResults());
      }
    }
    return List.of(
        Row.faster(MIXED, time("mixed"), JDK, time("mixedMessageFormat"), 15),
        Row.faster(MIXED, time("mixed"), SPRING, time("mixedSpring"), 15),
        Row.faster("A `choice`", time("choice"), JDK, time("choiceMessageFormat"), 12),
        Row.faster("An ICU plural", time("plural"), "ICU4J " + JDK, time("pluralIcu"), 12),
        Row.faster(
            "`L10nMessageSource`", time("mixedMessageSource"), SPRING, time("mixedSpring"), 8),
        Row.faster("A date", time("date"), JDK, time("dateMessageFormat"), 1));
  }

  private static void requireSameTexts() {
    PatternCalls calls = new PatternCalls();
    CallsSuite.requireSame(calls::mixed, calls::mixedMessageFormat);
    CallsSuite.requireSame(calls::mixed, calls::mixedSpring);
    CallsSuite.requireSame(calls::mixedMessageSource, calls::mixedSpring);
    CallsSuite.requireSame(calls::choice, calls::choiceMessageFormat);
    CallsSuite.requireSame(calls::plural, calls::pluralIcu);
    CallsSuite.requireSame(calls::date, calls::dateMessageFormat);
  }

  private Cost time(String benchmark) {
    return new Cost(
        Median.of(
            Objects.requireNonNull(iterations.get(benchmark)).stream()
                .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())),
        "ns");
  }
}
