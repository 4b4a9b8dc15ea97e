package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.locale.PluralCategories;
import dev.l10ngen.processor.locale.PluralCategory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A variant such as "One file" in a language that also uses it for 0, 21 or 101. */
final class ImpliedQuantity implements Check {
  @Override
  public Stream<Finding> run(Survey survey) {
    return survey.formatted().stream()
        .filter(each -> each.fits() && !each.isEmptied())
        .flatMap(
            each ->
                Texts.byGrammar(each.entry().text()).stream()
                    .flatMap(plural -> implied(each, plural))
                    .limit(1));
  }

  private static Stream<Finding> implied(Comparison each, Segment.Plural plural) {
    int count = plural.argument();
    // Where "other" does without the number too, the variants differ only in grammar.
    if (!shows(plural.other(), count) || showsBeside(each.entry().text(), plural)) {
      return Stream.of();
    }
    List<Finding> findings = new ArrayList<>();
    for (PluralCategory category : List.of(PluralCategory.ONE, PluralCategory.TWO)) {
      Text variant = plural.variants().get(category);
      if (variant != null && !shows(variant, count)) {

        PluralCategories.numbers(each.locale(), category)
            .filter(
                number ->
                    number != (category == PluralCategory.ONE ? 1 : 2)
                        && !plural.singlesOut(number))
            .findFirst()
            .ifPresent(
                number ->
                    findings.add(
                        each.finding(
                            CheckProblems.IMPLIED_QUANTITY,
                            variant.source().position(),
                            category.keyword(),
                            each.locale(),
                            number)));
      }
    }
    return findings.stream();
  }

  private static boolean shows(Text text, int argument) {
    return text.uses().stream()
        .anyMatch(use -> use instanceof Segment.Placeholder && use.argument() == argument);
  }

  /** As in "%1$d %1$#@files@", or in a second variable for the same number. */
  private static boolean showsBeside(Text text, Segment.Plural plural) {
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Placeholder placeholder
          && placeholder.argument() == plural.argument()) {
        return true;
      }
      if (segment instanceof Segment.Plural other
          && !other.equals(plural)
          && other.texts().stream().allMatch(it -> showsBeside(it, plural))) {
        return true;
      }
    }
    return false;
  }
}
