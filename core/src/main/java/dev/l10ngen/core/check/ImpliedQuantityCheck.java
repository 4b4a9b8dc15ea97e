package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.locale.LocalePluralRules;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reports plural variants that leave out the number, such as "One file", in a language that also
 * uses that variant for 0, 21 or 101.
 */
final class ImpliedQuantityCheck implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    return tableComparison.comparisonsWithPlaceholders().stream()
        .filter(comparison -> comparison.matchesSignature() && !comparison.isEmptyTranslation())
        .flatMap(
            comparison ->
                TextQueries.grammaticalPlurals(comparison.entry().text()).stream()
                    .flatMap(plural -> checkPlural(comparison, plural))
                    .limit(1));
  }

  private static Stream<Finding> checkPlural(EntryComparison comparison, Segment.Plural plural) {
    int countArgument = plural.argument();
    // If "other" leaves out the number too, the variants differ only in grammar.
    if (!showsArgument(plural.other(), countArgument)
        || showsCountOutsidePlural(comparison.entry().text(), plural)) {
      return Stream.of();
    }
    List<Finding> findings = new ArrayList<>();
    for (PluralCategory category : List.of(PluralCategory.ONE, PluralCategory.TWO)) {
      Text variant = plural.variants().get(category);
      if (variant != null && !showsArgument(variant, countArgument)) {

        LocalePluralRules.sampleNumbers(comparison.locale(), category)
            .filter(
                number ->
                    number != (category == PluralCategory.ONE ? 1 : 2)
                        && !plural.hasExactCase(number))
            .findFirst()
            .ifPresent(
                number ->
                    findings.add(
                        comparison.createFinding(
                            CheckProblems.IMPLIED_QUANTITY,
                            variant.source().position(),
                            category.keyword(),
                            comparison.locale(),
                            number)));
      }
    }
    return findings.stream();
  }

  private static boolean showsArgument(Text text, int argument) {
    return text.argumentUses().stream()
        .anyMatch(use -> use instanceof Segment.Placeholder && use.argument() == argument);
  }

  /**
   * Returns whether the text shows the count outside this plural, as in "%1$d %1$#@files@" or in a
   * second plural for the same number.
   */
  private static boolean showsCountOutsidePlural(Text text, Segment.Plural plural) {
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Placeholder placeholder
          && placeholder.argument() == plural.argument()) {
        return true;
      }
      if (segment instanceof Segment.Plural otherPlural
          && !otherPlural.equals(plural)
          && otherPlural.texts().stream().allMatch(it -> showsCountOutsidePlural(it, plural))) {
        return true;
      }
    }
    return false;
  }
}
