package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import java.util.stream.Stream;

/** A check that finds one kind of problem in a string table. */
public interface TableCheck {
  Stream<Finding> run(TableComparison tableComparison);
}
