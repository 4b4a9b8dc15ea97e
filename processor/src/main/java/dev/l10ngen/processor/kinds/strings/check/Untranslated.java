package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import java.util.stream.Stream;

/**
 * A translation that repeats the base text, or whose state in a catalog says that it is not done.
 */
final class Untranslated implements Check {
  @Override
  public Stream<Finding> run(Survey survey) {
    return survey.sides().stream()
        .flatMap(side -> side.shared().stream().filter(each -> finds(each, side)))
        .map(Untranslated::finding);
  }

  static boolean finds(Comparison each, Survey.Side side) {
    return !state(each.entry()).isEmpty() || (!side.regional() && each.repeatsBase());
  }

  private static Finding finding(Comparison each) {
    String state = state(each.entry());
    Problem problem = state.isEmpty() ? CheckProblems.SAME_TEXT : CheckProblems.NOT_DONE;
    return each.finding(problem, each.entry().text().source().position(), each.locale(), state);
  }

  private static String state(Entry entry) {
    return entry.is(Entry.Mark.NEW)
        ? "new"
        : entry.is(Entry.Mark.NEEDS_REVIEW) ? "needs_review" : "";
  }
}
