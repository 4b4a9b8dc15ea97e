package dev.l10ngen.benchmarks.harness;

import java.util.Locale;
import java.util.OptionalDouble;

/** One line of the report: our figure, what it is compared with, and whether that is enough. */
public record ReportRow(
    String workload, String ours, String peer, String ratio, String target, boolean targetMet) {
  public static final String HEADER =
      "| Work | L10nGen | Beside | Ratio | Target | Met |\n|---|---|---|---|---|---|";

  /** A measured cost, in a unit such as "ns" or "KB". Ratios are of the {@code value}. */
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

  /** The peer should cost at least {@code target} times what we do. */
  public static ReportRow ofMinSpeedup(
      String work, Cost ours, String peerName, Cost peer, double target) {
    double ratio = peer.value() / ours.value();
    return new ReportRow(
        work,
        ours.toString(),
        peerName + ": " + peer,
        formatRatio(ratio) + " as fast",
        "at least " + formatRatio(target),
        ratio >= target);
  }

  /** We should cost at most {@code target} times what the peer does. */
  public static ReportRow ofMaxCostRatio(
      String work, Cost ours, String peerName, Cost peer, double target) {
    double ratio = ours.value() / peer.value();
    return new ReportRow(
        work,
        ours.toString(),
        peerName + ": " + peer,
        formatRatio(ratio) + " the cost",
        "at most " + formatRatio(target),
        ratio <= target);
  }

  /** A figure with a limit, and no peer. */
  public static ReportRow ofMaxCost(String work, Cost ours, Cost limit) {
    return new ReportRow(
        work, ours.toString(), "", "", "at most " + limit, ours.value() <= limit.value());
  }

  public String toMarkdown() {
    return "| "
        + String.join(" | ", workload, ours, peer, ratio, target, targetMet ? "yes" : "**no**")
        + " |";
  }

  private static String formatRatio(double ratio) {
    String digits = String.format(Locale.ROOT, ratio < 10 ? "%.2f" : "%.1f", ratio);
    return digits.replaceFirst("\\.?0+$", "") + "x";
  }
}
