package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.locale.LocalePluralRules;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A translation that does not show an argument which the base text shows. */
final class DroppedPlaceholderCheck implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison survey) {
    return survey.comparisonsWithPlaceholders().stream()
        .filter(each -> !each.isBase() && !each.isEmptyTranslation() && each.matchesSignature())
        .flatMap(each -> findDroppedPlaceholder(each, survey.table().base().locale()).stream());
  }

  private static Optional<Finding> findDroppedPlaceholder(EntryComparison each, Locale baseLocale) {
    Text base = each.base().text();
    for (Segment.ArgumentUse use : base.argumentUses()) {
      if (use instanceof Segment.Placeholder
          && findTextOmitting(base, use.argument(), baseLocale).isEmpty()) {
        Optional<Text> omission =
            findTextOmitting(each.entry().text(), use.argument(), each.locale());
        if (omission.isPresent()) {
          return Optional.of(
              each.createFinding(
                  CheckProblems.DROPPED_PLACEHOLDER,
                  omission.get().source().position(),
                  base.syntax().argumentLabel(use, use.argument()),
                  use.span().text(),
                  each.locale(),
                  base.displayText()));
        }
      }
    }
    return Optional.empty();
  }

  /** The text or variant by which some number is shown without the argument, if there is one. */
  private static Optional<Text> findTextOmitting(Text text, int argument, Locale locale) {
    Text culprit = text;
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Placeholder placeholder
          && placeholder.argument() == argument) {
        return Optional.empty();
      }
      if (segment instanceof Segment.Plural plural) {
        Optional<Text> variant =
            variantsThatMustShow(plural, argument, locale)
                .flatMap(it -> findTextOmitting(it, argument, locale).stream())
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
        || plural.other().argumentUses().stream()
            .anyMatch(use -> use.argument() == argument && use.style().type().isNumber());
  }

  /** Words can stand for the number in "no apples", "an apple", and Arabic's dual. */
  private static Stream<Text> variantsThatMustShow(
      Segment.Plural plural, int argument, Locale locale) {
    Set<PluralCategory> used = LocalePluralRules.usedCategories(locale, true);
    Stream<Text> variants =
        plural.variants().entrySet().stream()
            .filter(
                variant ->
                    switch (variant.getKey()) {
                      case ZERO -> plural.matchesExactNumbers();
                      case ONE -> plural.matchesExactNumbers() || !showsAsNumber(plural, argument);
                      case TWO ->
                          argument != plural.argument() && used.contains(PluralCategory.TWO);
                      case FEW, MANY -> used.contains(variant.getKey());
                      case OTHER -> true;
                    })
            .map(Map.Entry::getValue);
    return plural.style().type() == ArgumentType.KEYWORD ? plural.texts().stream() : variants;
  }
}
