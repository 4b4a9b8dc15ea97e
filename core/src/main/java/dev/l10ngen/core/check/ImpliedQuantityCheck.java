package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.locale.LocalePluralRules;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A variant such as "One file" in a language that also uses it for 0, 21 or 101. */
final class ImpliedQuantityCheck implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison survey) {
    return survey.comparisonsWithPlaceholders().stream()
        .filter(each -> each.matchesSignature() && !each.isEmptyTranslation())
        .flatMap(
            each ->
                TextQueries.grammaticalPlurals(each.entry().text()).stream()
                    .flatMap(plural -> checkPlural(each, plural))
                    .limit(1));
  }

  private static Stream<Finding> checkPlural(EntryComparison each, Segment.Plural plural) {
    int count = plural.argument();
    // Where "other" does without the number too, the variants differ only in grammar.
    if (!showsArgument(plural.other(), count)
        || showsCountOutsidePlural(each.entry().text(), plural)) {
      return Stream.of();
    }
    List<Finding> findings = new ArrayList<>();
    for (PluralCategory category : List.of(PluralCategory.ONE, PluralCategory.TWO)) {
      Text variant = plural.variants().get(category);
      if (variant != null && !showsArgument(variant, count)) {

        LocalePluralRules.sampleNumbers(each.locale(), category)
            .filter(
                number ->
                    number != (category == PluralCategory.ONE ? 1 : 2)
                        && !plural.hasExactCase(number))
            .findFirst()
            .ifPresent(
                number ->
                    findings.add(
                        each.createFinding(
                            CheckProblems.IMPLIED_QUANTITY,
                            variant.source().position(),
                            category.keyword(),
                            each.locale(),
                            number)));
      }
    }
    return findings.stream();
  }

  private static boolean showsArgument(Text text, int argument) {
    return text.argumentUses().stream()
        .anyMatch(use -> use instanceof Segment.Placeholder && use.argument() == argument);
  }

  /** As in "%1$d %1$#@files@", or in a second variable for the same number. */
  private static boolean showsCountOutsidePlural(Text text, Segment.Plural plural) {
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Placeholder placeholder
          && placeholder.argument() == plural.argument()) {
        return true;
      }
      if (segment instanceof Segment.Plural other
          && !other.equals(plural)
          && other.texts().stream().allMatch(it -> showsCountOutsidePlural(it, plural))) {
        return true;
      }
    }
    return false;
  }
}
