package dev.l10ngen.benchmarks.calls;

import dev.l10ngen.benchmarks.harness.BenchmarkSuite;
import dev.l10ngen.benchmarks.harness.ReportRow;
import dev.l10ngen.benchmarks.harness.ReportRow.Cost;
import java.util.List;
import java.util.function.Function;
import org.openjdk.jmh.runner.RunnerException;

/** Runs {@link AccessorBenchmarks}, and compares each accessor with its peers. */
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
    JmhResults results = new JmhResults(AccessorBenchmarks.class);
    Cost mixed = results.medianTime("mixed");
    Cost twoThreads = results.medianTime("mixedTwoThreads", 2);
    return List.of(
        ReportRow.ofMinSpeedup(
            "Plain text",
            results.medianTime("plain"),
            "`ResourceBundle`",
            results.medianTime("plainResourceBundle"),
            10),
        ReportRow.ofMaxCost(
            "Plain text, allocated", results.medianAllocation("plain"), new Cost(0, "B")),
        ReportRow.ofMinSpeedup(
            MIXED_LABEL, mixed, "`MessageFormat`", results.medianTime("mixedMessageFormat"), 20),
        ReportRow.ofMinSpeedup(
            MIXED_LABEL, mixed, "Spring `MessageSource`", results.medianTime("mixedSpring"), 15),
        ReportRow.ofMinSpeedup(
            MIXED_LABEL, mixed, "`String.format`", results.medianTime("mixedStringFormat"), 15),
        ReportRow.ofMaxCostRatio(
            MIXED_LABEL, mixed, "`+`", results.medianTime("mixedConcatenation"), 1.8),
        ReportRow.ofMinSpeedup(
            SMALL_LABEL,
            results.medianTime("small"),
            "`MessageFormat`",
            results.medianTime("smallMessageFormat"),
            20),
        ReportRow.ofMaxCostRatio(
            SMALL_LABEL,
            results.medianTime("small"),
            "`+`",
            results.medianTime("smallConcatenation"),
            1.8),
        ReportRow.ofMinSpeedup(
            "A plural",
            results.medianTime("plural"),
            "ICU4J `MessageFormat`",
            results.medianTime("pluralIcu"),
            12),
        ReportRow.ofMinSpeedup(
            "`%.2f`",
            results.medianTime("fraction"),
            "`String.format`",
            results.medianTime("fractionStringFormat"),
            5),
        ReportRow.ofMinSpeedup(
            MIXED_LABEL + ", two threads", twoThreads, "one thread", mixed, 1.8));
  }

  /**
   * Checks that accessors and peers return the same texts, because a ratio is meaningful only for
   * the same work.
   */
  private static void requireSameTexts() {
    AccessorBenchmarks benchmarks = new AccessorBenchmarks();
    requireSameOutput(benchmarks::plain, benchmarks::plainResourceBundle);
    requireSameOutput(benchmarks::mixed, benchmarks::mixedMessageFormat);
    requireSameOutput(benchmarks::mixed, benchmarks::mixedSpring);
    requireSameOutput(benchmarks::mixed, benchmarks::mixedStringFormat);
    requireSameOutput(benchmarks::small, benchmarks::smallMessageFormat);
    requireSameOutput(benchmarks::small, benchmarks::smallConcatenation);
    requireSameOutput(benchmarks::plural, benchmarks::pluralIcu);
    requireSameOutput(benchmarks::fraction, benchmarks::fractionStringFormat);
  }

  static void requireSameOutput(
      Function<RequestSequence, String> ours, Function<RequestSequence, String> peer) {
    RequestSequence ourRequests = new RequestSequence();
    RequestSequence peerRequests = new RequestSequence();
    for (int i = 0; i < RequestSequence.REQUEST_COUNT; i++) {
      String ourText = ours.apply(ourRequests);
      String peerText = peer.apply(peerRequests);
      if (!ourText.equals(peerText)) {
        throw new IllegalStateException(
            "L10nGen returned \"" + ourText + "\", but its peer returned \"" + peerText + "\"");
      }
    }
  }
}
