package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.locale.LocalePluralRules;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reports plurals that lack a category that their language needs, or have one that it never uses.
 */
final class PluralCategoryCheck implements TableCheck {
  private static final Set<PluralCategory> ONE_MANY_OTHER =
      Set.of(PluralCategory.ONE, PluralCategory.MANY, PluralCategory.OTHER);

  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    return tableComparison.comparisonsWithPlaceholders().stream()
        .flatMap(comparison -> check(comparison, tableComparison.table().base().locale()));
  }

  private static Stream<Finding> check(EntryComparison comparison, Locale baseLocale) {
    List<Segment.Plural> plurals = TextQueries.grammaticalPlurals(comparison.entry().text());
    List<Segment.Plural> basePlurals = TextQueries.grammaticalPlurals(comparison.base().text());
    if ((plurals.isEmpty() && basePlurals.isEmpty())
        || !LocalePluralRules.hasRules(comparison.locale())) {
      return Stream.of();
    }
    if (plurals.isEmpty()) {
      return checkMissingPlural(comparison, basePlurals.get(0)).stream();
    }
    // A category that the base also lacks, for example because 1 has its own key, is reported only
    // for the base.
    Set<PluralCategory> missingInBase = EnumSet.noneOf(PluralCategory.class);
    for (Segment.Plural plural : comparison.isBase() ? List.<Segment.Plural>of() : basePlurals) {
      missingInBase.addAll(missingCategories(baseLocale, plural));
    }
    // A nested plural appears once for each variant that contains it, so its findings repeat.
    return plurals.stream()
        .flatMap(
            plural ->
                Stream.concat(
                    checkMissingCategories(comparison, plural, missingInBase).stream(),
                    checkUnusedCategories(comparison, plural).stream()))
        .distinct();
  }

  private static Optional<Finding> checkMissingCategories(
      EntryComparison comparison, Segment.Plural plural, Set<PluralCategory> missingInBase) {
    Set<PluralCategory> missing = missingCategories(comparison.locale(), plural);
    missing.removeAll(missingInBase);
    return createFinding(CheckProblems.MISSING_CATEGORY, comparison, plural.other(), missing);
  }

  private static Set<PluralCategory> missingCategories(Locale locale, Segment.Plural plural) {
    Set<PluralCategory> missing = requiredCategories(locale, plural);
    missing.removeAll(plural.variants().keySet());
    // Exact cases can cover a category: in English, "=1" leaves no integer for "one".
    missing.removeIf(
        category -> {
          int[] numbers = LocalePluralRules.sampleNumbers(locale, category).toArray();
          return !plural.cases().isEmpty()
              && numbers.length > 0
              && IntStream.of(numbers).allMatch(plural::hasExactCase);
        });
    return missing;
  }

  private static Optional<Finding> checkUnusedCategories(
      EntryComparison comparison, Segment.Plural plural) {
    Set<PluralCategory> unused = EnumSet.copyOf(plural.variants().keySet());
    unused.removeAll(LocalePluralRules.usedCategories(comparison.locale(), true));
    unused.removeIf(
        it ->
            it == PluralCategory.OTHER
                || (it == PluralCategory.ZERO && plural.style().hasExplicitZeroVariant()));
    // Hebrew lost "many" only in CLDR 42, so Android 13 and older still select it.
    if (comparison.locale().getLanguage().equals("he")) {
      unused.remove(PluralCategory.MANY);
    }
    Text firstUnused =
        unused.stream().findFirst().map(plural.variants()::get).orElse(plural.other());
    return createFinding(CheckProblems.UNUSED_CATEGORY, comparison, firstUnused, unused);
  }

  private static Optional<Finding> checkMissingPlural(
      EntryComparison comparison, Segment.Plural basePlural) {
    Set<PluralCategory> required = requiredCategories(comparison.locale(), basePlural);
    boolean showsCount =
        comparison.entry().text().argumentUses().stream()
            .anyMatch(use -> use.argument() == basePlural.argument());
    return showsCount && required.size() > 1
        ? createFinding(
            CheckProblems.MISSING_PLURAL, comparison, comparison.entry().text(), required)
        : Optional.empty();
  }

  private static Set<PluralCategory> requiredCategories(Locale locale, Segment.Plural plural) {
    boolean fractions = plural.style().type() == ArgumentType.DOUBLE;
    Set<PluralCategory> required =
        EnumSet.copyOf(LocalePluralRules.usedCategories(locale, fractions));
    // French, Spanish and related languages use "many" for whole millions, for which "other" reads
    // well enough.
    if (required.equals(ONE_MANY_OTHER)) {
      required.remove(PluralCategory.MANY);
    }
    // CLDR added "one" to Vietnamese too recently for the devices and translation tools in use.
    if (locale.getLanguage().equals("vi")) {
      required.remove(PluralCategory.ONE);
    }
    return required;
  }

  private static Optional<Finding> createFinding(
      Problem problem, EntryComparison comparison, Text text, Set<PluralCategory> categories) {
    String names =
        categories.stream().map(it -> '"' + it.keyword() + '"').collect(Collectors.joining(", "));
    return categories.isEmpty()
        ? Optional.empty()
        : Optional.of(
            comparison.createFinding(
                problem, text.source().position(), names, comparison.locale()));
  }
}
