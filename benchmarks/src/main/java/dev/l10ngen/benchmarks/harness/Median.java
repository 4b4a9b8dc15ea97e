package dev.l10ngen.benchmarks.harness;

import java.util.stream.DoubleStream;

/** Computes medians, which are reported because a busy machine affects them less than means. */
public final class Median {
  private Median() {}

  public static double of(DoubleStream samples) {
    double[] sorted = samples.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
