package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import java.util.stream.Stream;

/** A check that finds one kind of problem in a string table. */
public interface TableCheck {
  Stream<Finding> run(TableComparison tableComparison);

  /** Returns a check that runs this one and then another of the same rule. */
  default TableCheck and(TableCheck next) {
    return comparison -> Stream.concat(run(comparison), next.run(comparison));
  }
}
