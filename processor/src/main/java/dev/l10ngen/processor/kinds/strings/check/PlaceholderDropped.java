package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.locale.PluralCategories;
import dev.l10ngen.processor.locale.PluralCategory;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A translation that does not show an argument which the base text shows. */
final class PlaceholderDropped implements Check {
  @Override
  public Stream<Finding> run(Survey survey) {
    return survey.formatted().stream()
        .filter(each -> !each.isBase() && !each.isEmptied() && each.fits())
        .flatMap(each -> dropped(each, survey.table().base().locale()).stream());
  }

  private static Optional<Finding> dropped(Comparison each, Locale baseLocale) {
    Text base = each.base().text();
    for (Segment.Use use : base.uses()) {
      if (use instanceof Segment.Placeholder
          && omission(base, use.argument(), baseLocale).isEmpty()) {
        Optional<Text> omission = omission(each.entry().text(), use.argument(), each.locale());
        if (omission.isPresent()) {
          return Optional.of(
              each.finding(
                  CheckProblems.DROPPED,
                  omission.get().source().position(),
                  base.syntax().label(use, use.argument()),
                  use.span().text(),
                  each.locale(),
                  base.wording()));
        }
      }
    }
    return Optional.empty();
  }

  /** The text or variant by which some number is shown without the argument, if there is one. */
  private static Optional<Text> omission(Text text, int argument, Locale locale) {
    Text culprit = text;
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Placeholder placeholder
          && placeholder.argument() == argument) {
        return Optional.empty();
      }
      if (segment instanceof Segment.Plural plural) {
        Optional<Text> variant =
            mustShow(plural, argument, locale)
                .flatMap(it -> omission(it, argument, locale).stream())
                .findFirst();
        if (variant.isEmpty()) {
          return variant;
        }
        culprit =
            plural.argument() == argument || text.segments().size() == 1 ? variant.get() : culprit;
      }
    }
    return Optional.of(culprit);
  }

  private static boolean showsAsNumber(Segment.Plural plural, int argument) {
    return plural.argument() == argument
        || plural.other().uses().stream()
            .anyMatch(use -> use.argument() == argument && use.style().type().isNumber());
  }

  /** Words can stand for the number in "no apples", "an apple", and Arabic's dual. */
  private static Stream<Text> mustShow(Segment.Plural plural, int argument, Locale locale) {
    Set<PluralCategory> used = PluralCategories.of(locale, true);
    Stream<Text> variants =
        plural.variants().entrySet().stream()
            .filter(
                variant ->
                    switch (variant.getKey()) {
                      case ZERO -> plural.exact();
                      case ONE -> plural.exact() || !showsAsNumber(plural, argument);
                      case TWO ->
                          argument != plural.argument() && used.contains(PluralCategory.TWO);
                      case FEW, MANY -> used.contains(variant.getKey());
                      case OTHER -> true;
                    })
            .map(Map.Entry::getValue);
    return plural.style().type() == ArgumentType.KEYWORD ? plural.texts().stream() : variants;
  }
}
