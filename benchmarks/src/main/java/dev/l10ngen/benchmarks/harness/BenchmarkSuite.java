package dev.l10ngen.benchmarks.harness;

import java.util.List;

/** Measurements that are taken together, so that their ratios mean something. */
public interface BenchmarkSuite {
  /** What it is called on the command line. */
  String name();

  List<ReportRow> run() throws Exception;
}
