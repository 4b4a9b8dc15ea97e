package dev.l10ngen.benchmarks.calls;

import dev.l10ngen.benchmarks.harness.Row;
import dev.l10ngen.benchmarks.harness.Suite;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Runs {@link PatternCalls}. */
public final class PatternsSuite implements Suite {
  private static final String MIXED = "`{0}` with `{1,number}`";
  private static final String JDK = "`MessageFormat`";
  private static final String SPRING = "Spring `MessageSource`";

  @Override
  public String name() {
    return "patterns";
  }

  @Override
  public List<Row> run() throws RunnerException {
    requireSameTexts();
    Iterations measured = new Iterations(PatternCalls.class);
    return List.of(
        Row.faster(MIXED, measured.time("mixed"), JDK, measured.time("mixedMessageFormat"), 15),
        Row.faster(MIXED, measured.time("mixed"), SPRING, measured.time("mixedSpring"), 15),
        Row.faster(
            "A `choice`", measured.time("choice"), JDK, measured.time("choiceMessageFormat"), 12),
        Row.faster(
            "An ICU plural",
            measured.time("plural"),
            "ICU4J " + JDK,
            measured.time("pluralIcu"),
            12),
        Row.faster(
            "`L10nMessageSource`",
            measured.time("mixedMessageSource"),
            SPRING,
            measured.time("mixedSpring"),
            8),
        Row.faster("A date", measured.time("date"), JDK, measured.time("dateMessageFormat"), 1));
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
}
