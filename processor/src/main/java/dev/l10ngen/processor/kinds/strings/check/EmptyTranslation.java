package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import java.util.stream.Stream;

/** A translation that shows nothing, where the base text shows something. */
final class EmptyTranslation implements Check {
  @Override
  public Stream<Finding> run(Survey survey) {
    return survey.sides().stream()
        .flatMap(side -> side.shared().stream())
        .filter(Comparison::isEmptied)
        .map(
            each ->
                each.finding(
                    CheckProblems.EMPTY,
                    each.entry().text().source().position(),
                    each.locale(),
                    each.base().wording()));
  }
}
