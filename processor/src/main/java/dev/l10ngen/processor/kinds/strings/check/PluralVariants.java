package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.locale.LocaleNames;
import dev.l10ngen.processor.locale.PluralCategories;
import dev.l10ngen.processor.locale.PluralCategory;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plural without a category that its language needs, or with one that it never uses. */
final class PluralVariants implements Check {
  private static final Set<PluralCategory> MILLIONS_APART =
      Set.of(PluralCategory.ONE, PluralCategory.MANY, PluralCategory.OTHER);

  @Override
  public Stream<Finding> run(Survey survey) {
    return survey.formatted().stream().flatMap(each -> check(each, survey.table().base().locale()));
  }

  private static Stream<Finding> check(Comparison each, Locale baseLocale) {
    List<Segment.Plural> plurals = Texts.byGrammar(each.entry().text());
    List<Segment.Plural> inBase = Texts.byGrammar(each.base().text());
    if ((plurals.isEmpty() && inBase.isEmpty()) || !LocaleNames.isKnown(each.locale())) {
      return Stream.of();
    }
    if (plurals.isEmpty()) {
      return noPlural(each, inBase.get(0)).stream();
    }
    // What the base does without, as when 1 has a key of its own, is reported there alone.
    Set<PluralCategory> excused = EnumSet.noneOf(PluralCategory.class);
    for (Segment.Plural plural : each.isBase() ? List.<Segment.Plural>of() : inBase) {
      excused.addAll(lacking(baseLocale, plural));
    }
    // A nested variable appears once for each variant around it.
    return plurals.stream()
        .flatMap(
            plural ->
                Stream.concat(
                    incomplete(each, plural, excused).stream(), unused(each, plural).stream()))
        .distinct();
  }

  private static Optional<Finding> incomplete(
      Comparison each, Segment.Plural plural, Set<PluralCategory> excused) {
    Set<PluralCategory> lacking = lacking(each.locale(), plural);
    lacking.removeAll(excused);
    return finding(CheckProblems.LACKS_CATEGORY, each, plural.other(), lacking);
  }

  private static Set<PluralCategory> lacking(Locale locale, Segment.Plural plural) {
    Set<PluralCategory> lacking = needed(locale, plural);
    lacking.removeAll(plural.variants().keySet());
    // In English, "=1" leaves no whole number for "one".
    lacking.removeIf(
        category -> {
          int[] numbers = PluralCategories.numbers(locale, category).toArray();
          return !plural.cases().isEmpty()
              && numbers.length > 0
              && IntStream.of(numbers).allMatch(plural::singlesOut);
        });
    return lacking;
  }

  private static Optional<Finding> unused(Comparison each, Segment.Plural plural) {
    Set<PluralCategory> unused = EnumSet.copyOf(plural.variants().keySet());
    unused.removeAll(PluralCategories.of(each.locale(), true));
    unused.removeIf(
        it ->
            it == PluralCategory.OTHER
                || (it == PluralCategory.ZERO && plural.style().reservesZero()));
    Text first = unused.stream().findFirst().map(plural.variants()::get).orElse(plural.other());
    return finding(CheckProblems.UNUSED_CATEGORY, each, first, unused);
  }

  private static Optional<Finding> noPlural(Comparison each, Segment.Plural base) {
    Set<PluralCategory> needed = needed(each.locale(), base);
    boolean showsCount =
        each.entry().text().uses().stream().anyMatch(use -> use.argument() == base.argument());
    return showsCount && needed.size() > 1
        ? finding(CheckProblems.NO_PLURAL, each, each.entry().text(), needed)
        : Optional.empty();
  }

  private static Set<PluralCategory> needed(Locale locale, Segment.Plural plural) {
    boolean fractions = plural.style().type() == ArgumentType.DOUBLE;
    Set<PluralCategory> needed = EnumSet.copyOf(PluralCategories.of(locale, fractions));
    // French, Spanish and their kin have "many" for whole millions, which "other" serves well.
    if (needed.equals(MILLIONS_APART)) {
      needed.remove(PluralCategory.MANY);
    }
    // CLDR gave Vietnamese a "one" later than the devices and translation tools in use.
    if (locale.getLanguage().equals("vi")) {
      needed.remove(PluralCategory.ONE);
    }
    return needed;
  }

  private static Optional<Finding> finding(
      Problem problem, Comparison each, Text at, Set<PluralCategory> categories) {
    String names =
        categories.stream().map(it -> '"' + it.keyword() + '"').collect(Collectors.joining(", "));
    return categories.isEmpty()
        ? Optional.empty()
        : Optional.of(each.finding(problem, at.source().position(), names, each.locale()));
  }
}
