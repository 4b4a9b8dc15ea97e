package dev.l10ngen.benchmarks.harness;

import java.util.Locale;
import java.util.OptionalDouble;

/** One line of the report: our figure, what it is compared with, and whether that is enough. */
public record Row(String work, String ours, String peer, String ratio, String target, boolean met) {
  public static final String HEADER =
      "| Work | L10nGen | Beside | Ratio | Target | Met |\n|---|---|---|---|---|---|";

  /** A measured cost, in a unit such as "ns" or "KB". Ratios are of the {@code value}. */
  public record Cost(double value, String unit, OptionalDouble least) {
    public Cost(double value, String unit) {
      this(value, unit, OptionalDouble.empty());
    }

    @Override
    public String toString() {
      return digits(value)
          + " "
          + unit
          + (least.isPresent() ? " (" + digits(least.getAsDouble()) + ")" : "");
    }

    private static String digits(double number) {
      return String.format(
          Locale.ROOT, number < 10 ? "%.2f" : number < 100 ? "%.1f" : "%,.0f", number);
    }
  }

  /** The peer should cost at least {@code target} times what we do. */
  public static Row faster(String work, Cost ours, String peerName, Cost peer, double target) {
    double ratio = peer.value() / ours.value();
    return new Row(
        work,
        ours.toString(),
        peerName + ": " + peer,
        times(ratio) + " as fast",
        "at least " + times(target),
        ratio >= target);
  }

  /** We should cost at most {@code target} times what the peer does. */
  public static Row within(String work, Cost ours, String peerName, Cost peer, double target) {
    double ratio = ours.value() / peer.value();
    return new Row(
        work,
        ours.toString(),
        peerName + ": " + peer,
        times(ratio) + " the cost",
        "at most " + times(target),
        ratio <= target);
  }

  /** A figure with a limit, and no peer. */
  public static Row atMost(String work, Cost ours, Cost limit) {
    return new Row(
        work, ours.toString(), "", "", "at most " + limit, ours.value() <= limit.value());
  }

  public String markdown() {
    return "| "
        + String.join(" | ", work, ours, peer, ratio, target, met ? "yes" : "**no**")
        + " |";
  }

  private static String times(double ratio) {
    String digits = String.format(Locale.ROOT, ratio < 10 ? "%.2f" : "%.1f", ratio);
    return digits.replaceFirst("\\.?0+$", "") + "x";
  }
}
