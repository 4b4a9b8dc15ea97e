package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import java.util.stream.Stream;

/** One position with two types in the base text. */
final class PlaceholderConflict implements Check {
  @Override
  public Stream<Finding> run(Survey survey) {
    return survey.formatted().stream()
        .filter(each -> each.isBase() && each.alternative().isEmpty())
        .flatMap(PlaceholderConflict::conflict);
  }

  private static Stream<Finding> conflict(Comparison base) {
    Signature signature = base.signature();
    return signature.misfits(base.entry().text()).stream()
        .limit(1)
        .map(
            demand ->
                base.finding(
                    CheckProblems.CONFLICT,
                    demand.use().span().position(),
                    demand.argument(),
                    signature.typeAt(demand.argument()).description(),
                    demand.type().description()));
  }
}
