package dev.l10ngen.benchmarks.calls;

import dev.l10ngen.benchmarks.harness.Row;
import dev.l10ngen.benchmarks.harness.Row.Cost;
import dev.l10ngen.benchmarks.harness.Suite;
import java.util.List;
import java.util.function.Function;
import org.openjdk.jmh.runner.RunnerException;

/** Runs {@link Calls}. */
public final class CallsSuite implements Suite {
  private static final String MIXED = "A string and a number";
  private static final String SMALL = "A string and a number below 100";

  @Override
  public String name() {
    return "calls";
  }

  @Override
  public List<Row> run() throws RunnerException {
    requireSameTexts();
    Iterations measured = new Iterations(Calls.class);
    Cost mixed = measured.time("mixed");
    Cost twoThreads = measured.time("mixedTwoThreads", 2);
    return List.of(
        Row.faster(
            "Plain text",
            measured.time("plain"),
            "`ResourceBundle`",
            measured.time("plainResourceBundle"),
            10),
        Row.atMost("Plain text, allocated", measured.allocation("plain"), new Cost(0, "B")),
        Row.faster(MIXED, mixed, "`MessageFormat`", measured.time("mixedMessageFormat"), 20),
        Row.faster(MIXED, mixed, "Spring `MessageSource`", measured.time("mixedSpring"), 15),
        Row.faster(MIXED, mixed, "`String.format`", measured.time("mixedStringFormat"), 15),
        Row.within(MIXED, mixed, "`+`", measured.time("mixedConcatenation"), 1.8),
        Row.faster(
            SMALL,
            measured.time("small"),
            "`MessageFormat`",
            measured.time("smallMessageFormat"),
            20),
        Row.within(SMALL, measured.time("small"), "`+`", measured.time("smallConcatenation"), 1.8),
        Row.faster(
            "A plural",
            measured.time("plural"),
            "ICU4J `MessageFormat`",
            measured.time("pluralIcu"),
            12),
        Row.faster(
            "`%.2f`",
            measured.time("fraction"), "`String.format`", measured.time("fractionStringFormat"), 5),
        Row.faster(MIXED + ", two threads", twoThreads, "one thread", mixed, 1.8));
  }

  /** A ratio means nothing unless both sides do the same work. */
  private static void requireSameTexts() {
    Calls calls = new Calls();
    requireSame(calls::plain, calls::plainResourceBundle);
    requireSame(calls::mixed, calls::mixedMessageFormat);
    requireSame(calls::mixed, calls::mixedSpring);
    requireSame(calls::mixed, calls::mixedStringFormat);
    requireSame(calls::small, calls::smallMessageFormat);
    requireSame(calls::small, calls::smallConcatenation);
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
}
