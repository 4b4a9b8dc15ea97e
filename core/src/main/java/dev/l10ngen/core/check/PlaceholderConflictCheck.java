package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.model.Signature;
import java.util.stream.Stream;

/**
 * Reports base texts that use one argument position with two different types.
 *
 * @param inPlurals true to check only texts with plurals, false to check only the others. A
 *     plural's count takes a position implicitly, so the exports of translation platforms often
 *     have this mistake
 */
record PlaceholderConflictCheck(boolean inPlurals) implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    return tableComparison.comparisonsWithPlaceholders().stream()
        .filter(comparison -> comparison.isBase() && comparison.alternativeLabel().isEmpty())
        .filter(
            comparison ->
                TextQueries.grammaticalPlurals(comparison.entry().text()).isEmpty() != inPlurals)
        .flatMap(this::findConflict);
  }

  private Stream<Finding> findConflict(EntryComparison base) {
    Signature signature = base.signature();
    return signature.findMismatches(base.entry().text()).stream()
        .limit(1)
        .map(
            required ->
                base.createFinding(
                    inPlurals ? CheckProblems.CONFLICT_IN_PLURAL : CheckProblems.CONFLICT,
                    required.use().span().position(),
                    required.argument(),
                    signature.typeAt(required.argument()).description(),
                    required.type().description()));
  }
}
