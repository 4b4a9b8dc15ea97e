package dev.l10ngen.benchmarks.harness;

import java.util.Locale;
import java.util.OptionalDouble;

/**
 * One row of the benchmark report: L10nGen's result, the result of the peer that it is compared
 * with, and whether the target is met.
 */
public record ReportRow(
    String workload, String ours, String peer, String ratio, String target, boolean targetMet) {
  public static final String HEADER =
      "| Work | L10nGen | Beside | Ratio | Target | Met |\n|---|---|---|---|---|---|";

  /**
   * A measured cost, in a unit such as "ns" or "KB". Ratios use {@code value}, and {@code minimum}
   * is only displayed.
   */
  public record Cost(double value, String unit, OptionalDouble minimum) {
    public Cost(double value, String unit) {
      this(value, unit, OptionalDouble.empty());
    }

    @Override
    public String toString() {
      return formatNumber(value)
          + " "
          + unit
          + (minimum.isPresent() ? " (" + formatNumber(minimum.getAsDouble()) + ")" : "");
    }

    private static String formatNumber(double number) {
      return String.format(
          Locale.ROOT, number < 10 ? "%.2f" : number < 100 ? "%.1f" : "%,.0f", number);
    }
  }

  /**
   * Creates a row that requires L10nGen to be at least {@code target} times as fast as the peer.
   */
  public static ReportRow ofMinSpeedup(
      String workload, Cost ours, String peerName, Cost peer, double target) {
    double ratio = peer.value() / ours.value();
    return new ReportRow(
        workload,
        ours.toString(),
        peerName + ": " + peer,
        formatRatio(ratio) + " as fast",
        "at least " + formatRatio(target),
        ratio >= target);
  }

  /**
   * Creates a row that requires L10nGen to cost at most {@code target} times as much as the peer.
   */
  public static ReportRow ofMaxCostRatio(
      String workload, Cost ours, String peerName, Cost peer, double target) {
    double ratio = ours.value() / peer.value();
    return new ReportRow(
        workload,
        ours.toString(),
        peerName + ": " + peer,
        formatRatio(ratio) + " the cost",
        "at most " + formatRatio(target),
        ratio <= target);
  }

  /** Creates a row that shows the ratio of two costs, and has no target. */
  public static ReportRow ofCostRatio(String workload, Cost ours, String peerName, Cost peer) {
    return new ReportRow(
        workload,
        ours.toString(),
        peerName + ": " + peer,
        formatRatio(ours.value() / peer.value()) + " the cost",
        "",
        true);
  }

  /** Creates a row that compares a cost with a fixed limit instead of a peer. */
  public static ReportRow ofMaxCost(String workload, Cost ours, Cost limit) {
    return new ReportRow(
        workload, ours.toString(), "", "", "at most " + limit, ours.value() <= limit.value());
  }

  public String toMarkdown() {
    String verdict = targetMet ? "yes" : "**no**";
    return "| "
        + String.join(" | ", workload, ours, peer, ratio, target, target.isEmpty() ? "" : verdict)
        + " |";
  }

  private static String formatRatio(double ratio) {
    String digits = String.format(Locale.ROOT, ratio < 10 ? "%.2f" : "%.1f", ratio);
    return digits.replaceFirst("\\.?0+$", "") + "x";
  }
}
