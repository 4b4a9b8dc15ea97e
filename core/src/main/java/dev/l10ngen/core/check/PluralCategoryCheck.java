package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.locale.LocaleNames;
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

/** A plural without a category that its language needs, or with one that it never uses. */
final class PluralCategoryCheck implements TableCheck {
  private static final Set<PluralCategory> ONE_MANY_OTHER =
      Set.of(PluralCategory.ONE, PluralCategory.MANY, PluralCategory.OTHER);

  @Override
  public Stream<Finding> run(TableComparison survey) {
    return survey.comparisonsWithPlaceholders().stream()
        .flatMap(each -> check(each, survey.table().base().locale()));
  }

  private static Stream<Finding> check(EntryComparison each, Locale baseLocale) {
    List<Segment.Plural> plurals = TextQueries.grammaticalPlurals(each.entry().text());
    List<Segment.Plural> inBase = TextQueries.grammaticalPlurals(each.base().text());
    if ((plurals.isEmpty() && inBase.isEmpty()) || !LocaleNames.isKnown(each.locale())) {
      return Stream.of();
    }
    if (plurals.isEmpty()) {
      return checkMissingPlural(each, inBase.get(0)).stream();
    }
    // What the base does without, as when 1 has a key of its own, is reported there alone.
    Set<PluralCategory> excused = EnumSet.noneOf(PluralCategory.class);
    for (Segment.Plural plural : each.isBase() ? List.<Segment.Plural>of() : inBase) {
      excused.addAll(missingCategories(baseLocale, plural));
    }
    // A nested variable appears once for each variant around it.
    return plurals.stream()
        .flatMap(
            plural ->
                Stream.concat(
                    checkMissingCategories(each, plural, excused).stream(),
                    checkUnusedCategories(each, plural).stream()))
        .distinct();
  }

  private static Optional<Finding> checkMissingCategories(
      EntryComparison each, Segment.Plural plural, Set<PluralCategory> excused) {
    Set<PluralCategory> lacking = missingCategories(each.locale(), plural);
    lacking.removeAll(excused);
    return createFinding(CheckProblems.MISSING_CATEGORY, each, plural.other(), lacking);
  }

  private static Set<PluralCategory> missingCategories(Locale locale, Segment.Plural plural) {
    Set<PluralCategory> lacking = requiredCategories(locale, plural);
    lacking.removeAll(plural.variants().keySet());
    // In English, "=1" leaves no whole number for "one".
    lacking.removeIf(
        category -> {
          int[] numbers = LocalePluralRules.sampleNumbers(locale, category).toArray();
          return !plural.cases().isEmpty()
              && numbers.length > 0
              && IntStream.of(numbers).allMatch(plural::hasExactCase);
        });
    return lacking;
  }

  private static Optional<Finding> checkUnusedCategories(
      EntryComparison each, Segment.Plural plural) {
    Set<PluralCategory> unused = EnumSet.copyOf(plural.variants().keySet());
    unused.removeAll(LocalePluralRules.usedCategories(each.locale(), true));
    unused.removeIf(
        it ->
            it == PluralCategory.OTHER
                || (it == PluralCategory.ZERO && plural.style().hasExplicitZeroVariant()));
    Text first = unused.stream().findFirst().map(plural.variants()::get).orElse(plural.other());
    return createFinding(CheckProblems.UNUSED_CATEGORY, each, first, unused);
  }

  private static Optional<Finding> checkMissingPlural(EntryComparison each, Segment.Plural base) {
    Set<PluralCategory> needed = requiredCategories(each.locale(), base);
    boolean showsCount =
        each.entry().text().argumentUses().stream()
            .anyMatch(use -> use.argument() == base.argument());
    return showsCount && needed.size() > 1
        ? createFinding(CheckProblems.MISSING_PLURAL, each, each.entry().text(), needed)
        : Optional.empty();
  }

  private static Set<PluralCategory> requiredCategories(Locale locale, Segment.Plural plural) {
    boolean fractions = plural.style().type() == ArgumentType.DOUBLE;
    Set<PluralCategory> needed =
        EnumSet.copyOf(LocalePluralRules.usedCategories(locale, fractions));
    // French, Spanish and their kin have "many" for whole millions, which "other" serves well.
    if (needed.equals(ONE_MANY_OTHER)) {
      needed.remove(PluralCategory.MANY);
    }
    // CLDR gave Vietnamese a "one" later than the devices and translation tools in use.
    if (locale.getLanguage().equals("vi")) {
      needed.remove(PluralCategory.ONE);
    }
    return needed;
  }

  private static Optional<Finding> createFinding(
      Problem problem, EntryComparison each, Text at, Set<PluralCategory> categories) {
    String names =
        categories.stream().map(it -> '"' + it.keyword() + '"').collect(Collectors.joining(", "));
    return categories.isEmpty()
        ? Optional.empty()
        : Optional.of(each.createFinding(problem, at.source().position(), names, each.locale()));
  }
}
