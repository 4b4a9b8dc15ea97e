package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import java.util.stream.Stream;

/**
 * One position with two types in the base text.
 *
 * @param inPlurals which texts it looks at: a plural's count takes a position unseen, and so the
 *     exports of translation platforms ship this fault
 */
record PlaceholderConflict(boolean inPlurals) implements Check {
  @Override
  public Stream<Finding> run(Survey survey) {
    return survey.formatted().stream()
        .filter(each -> each.isBase() && each.alternative().isEmpty())
        .filter(each -> Texts.byGrammar(each.entry().text()).isEmpty() != inPlurals)
        .flatMap(this::conflict);
  }

  private Stream<Finding> conflict(Comparison base) {
    Signature signature = base.signature();
    return signature.misfits(base.entry().text()).stream()
        .limit(1)
        .map(
            demand ->
                base.finding(
                    inPlurals ? CheckProblems.CONFLICT_IN_PLURAL : CheckProblems.CONFLICT,
                    demand.use().span().position(),
                    demand.argument(),
                    signature.typeAt(demand.argument()).description(),
                    demand.type().description()));
  }
}
