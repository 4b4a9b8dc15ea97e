package dev.l10ngen.benchmarks.calls;

import dev.l10ngen.benchmarks.harness.BenchmarkSuite;
import dev.l10ngen.benchmarks.harness.ReportRow;
import dev.l10ngen.benchmarks.harness.ReportRow.Cost;
import java.util.List;
import java.util.function.Function;
import org.openjdk.jmh.runner.RunnerException;

/** Runs {@link AccessorBenchmarks}. */
public final class CallsSuite implements BenchmarkSuite {
  private static final String MIXED_LABEL = "A string and a number";
  private static final String SMALL_LABEL = "A string and a number below 100";

  @Override
  public String name() {
    return "calls";
  }

  @Override
  public List<ReportRow> run() throws RunnerException {
    requireSameTexts();
    JmhResults measured = new JmhResults(AccessorBenchmarks.class);
    Cost mixed = measured.medianTime("mixed");
    Cost twoThreads = measured.medianTime("mixedTwoThreads", 2);
    return List.of(
        ReportRow.ofMinSpeedup(
            "Plain text",
            measured.medianTime("plain"),
            "`ResourceBundle`",
            measured.medianTime("plainResourceBundle"),
            10),
        ReportRow.ofMaxCost(
            "Plain text, allocated", measured.medianAllocation("plain"), new Cost(0, "B")),
        ReportRow.ofMinSpeedup(
            MIXED_LABEL, mixed, "`MessageFormat`", measured.medianTime("mixedMessageFormat"), 20),
        ReportRow.ofMinSpeedup(
            MIXED_LABEL, mixed, "Spring `MessageSource`", measured.medianTime("mixedSpring"), 15),
        ReportRow.ofMinSpeedup(
            MIXED_LABEL, mixed, "`String.format`", measured.medianTime("mixedStringFormat"), 15),
        ReportRow.ofMaxCostRatio(
            MIXED_LABEL, mixed, "`+`", measured.medianTime("mixedConcatenation"), 1.8),
        ReportRow.ofMinSpeedup(
            SMALL_LABEL,
            measured.medianTime("small"),
            "`MessageFormat`",
            measured.medianTime("smallMessageFormat"),
            20),
        ReportRow.ofMaxCostRatio(
            SMALL_LABEL,
            measured.medianTime("small"),
            "`+`",
            measured.medianTime("smallConcatenation"),
            1.8),
        ReportRow.ofMinSpeedup(
            "A plural",
            measured.medianTime("plural"),
            "ICU4J `MessageFormat`",
            measured.medianTime("pluralIcu"),
            12),
        ReportRow.ofMinSpeedup(
            "`%.2f`",
            measured.medianTime("fraction"),
            "`String.format`",
            measured.medianTime("fractionStringFormat"),
            5),
        ReportRow.ofMinSpeedup(
            MIXED_LABEL + ", two threads", twoThreads, "one thread", mixed, 1.8));
  }

  /** A ratio means nothing unless both sides do the same work. */
  private static void requireSameTexts() {
    AccessorBenchmarks calls = new AccessorBenchmarks();
    requireSameOutput(calls::plain, calls::plainResourceBundle);
    requireSameOutput(calls::mixed, calls::mixedMessageFormat);
    requireSameOutput(calls::mixed, calls::mixedSpring);
    requireSameOutput(calls::mixed, calls::mixedStringFormat);
    requireSameOutput(calls::small, calls::smallMessageFormat);
    requireSameOutput(calls::small, calls::smallConcatenation);
    requireSameOutput(calls::plural, calls::pluralIcu);
    requireSameOutput(calls::fraction, calls::fractionStringFormat);
  }

  static void requireSameOutput(
      Function<RequestSequence, String> ours, Function<RequestSequence, String> peer) {
    RequestSequence first = new RequestSequence();
    RequestSequence second = new RequestSequence();
    for (int i = 0; i < RequestSequence.REQUEST_COUNT; i++) {
      String ourText = ours.apply(first);
      String peerText = peer.apply(second);
      if (!ourText.equals(peerText)) {
        throw new IllegalStateException("We give \"" + ourText + "\", a peer \"" + peerText + "\"");
      }
    }
  }
}
