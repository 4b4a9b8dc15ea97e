package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.model.Signature;
import java.util.stream.Stream;

/**
 * One position with two types in the base text.
 *
 * @param inPlurals which texts it looks at: a plural's count takes a position unseen, and so the
 *     exports of translation platforms ship this fault
 */
record PlaceholderConflictCheck(boolean inPlurals) implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison survey) {
    return survey.comparisonsWithPlaceholders().stream()
        .filter(each -> each.isBase() && each.alternativeLabel().isEmpty())
        .filter(each -> TextQueries.grammaticalPlurals(each.entry().text()).isEmpty() != inPlurals)
        .flatMap(this::findConflict);
  }

  private Stream<Finding> findConflict(EntryComparison base) {
    Signature signature = base.signature();
    return signature.findMismatches(base.entry().text()).stream()
        .limit(1)
        .map(
            demand ->
                base.createFinding(
                    inPlurals ? CheckProblems.CONFLICT_IN_PLURAL : CheckProblems.CONFLICT,
                    demand.use().span().position(),
                    demand.argument(),
                    signature.typeAt(demand.argument()).description(),
                    demand.type().description()));
  }
}
