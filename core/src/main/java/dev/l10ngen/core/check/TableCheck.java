package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import java.util.stream.Stream;

/** One way in which a table can be wrong. */
public interface TableCheck {
  Stream<Finding> run(TableComparison survey);
}
