package dev.l10ngen.benchmarks.harness;

import java.util.List;

/** A group of benchmarks that run together, so that their results are comparable. */
public interface BenchmarkSuite {
  /** Returns the name that selects this suite on the command line. */
  String name();

  List<ReportRow> run() throws Exception;
}
