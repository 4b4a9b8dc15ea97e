package dev.l10ngen.benchmarks.calls;

import dev.l10ngen.benchmarks.harness.BenchmarkSuite;
import dev.l10ngen.benchmarks.harness.ReportRow;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Runs {@link PatternBenchmarks}. */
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
    JmhResults measured = new JmhResults(PatternBenchmarks.class);
    return List.of(
        ReportRow.ofMinSpeedup(
            MIXED_LABEL,
            measured.medianTime("mixed"),
            MESSAGE_FORMAT_LABEL,
            measured.medianTime("mixedMessageFormat"),
            15),
        ReportRow.ofMinSpeedup(
            MIXED_LABEL,
            measured.medianTime("mixed"),
            SPRING_LABEL,
            measured.medianTime("mixedSpring"),
            15),
        ReportRow.ofMinSpeedup(
            "A `choice`",
            measured.medianTime("choice"),
            MESSAGE_FORMAT_LABEL,
            measured.medianTime("choiceMessageFormat"),
            12),
        ReportRow.ofMinSpeedup(
            "An ICU plural",
            measured.medianTime("plural"),
            "ICU4J " + MESSAGE_FORMAT_LABEL,
            measured.medianTime("pluralIcu"),
            12),
        ReportRow.ofMinSpeedup(
            "`L10nMessageSource`",
            measured.medianTime("mixedMessageSource"),
            SPRING_LABEL,
            measured.medianTime("mixedSpring"),
            8),
        ReportRow.ofMinSpeedup(
            "A date",
            measured.medianTime("date"),
            MESSAGE_FORMAT_LABEL,
            measured.medianTime("dateMessageFormat"),
            1));
  }

  private static void requireSameTexts() {
    PatternBenchmarks calls = new PatternBenchmarks();
    CallsSuite.requireSameOutput(calls::mixed, calls::mixedMessageFormat);
    CallsSuite.requireSameOutput(calls::mixed, calls::mixedSpring);
    CallsSuite.requireSameOutput(calls::mixedMessageSource, calls::mixedSpring);
    CallsSuite.requireSameOutput(calls::choice, calls::choiceMessageFormat);
    CallsSuite.requireSameOutput(calls::plural, calls::pluralIcu);
    CallsSuite.requireSameOutput(calls::date, calls::dateMessageFormat);
  }
}
