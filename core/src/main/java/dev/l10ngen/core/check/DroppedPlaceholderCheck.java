package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.locale.LocalePluralRules;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reports translations that leave out an argument that the base text shows, and plural variants
 * that show another in its place.
 */
final class DroppedPlaceholderCheck implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    Locale baseLocale = tableComparison.table().base().locale();
    return tableComparison.comparisonsWithPlaceholders().stream()
        .filter(comparison -> !comparison.isEmptyTranslation() && comparison.matchesSignature())
        .flatMap(
            comparison ->
                findDroppedPlaceholder(comparison, baseLocale)
                    .or(() -> findShiftedPlaceholder(comparison))
                    .stream());
  }

  static boolean dropsPlaceholder(EntryComparison comparison, TableComparison tableComparison) {
    return findDroppedPlaceholder(comparison, tableComparison.table().base().locale()).isPresent();
  }

  /** A shift that translations copy from the base is reported in the base alone. */
  private static Optional<Finding> findShiftedPlaceholder(EntryComparison comparison) {
    return ShiftedPlaceholderFinder.find(comparison, comparison.entry().text())
        .filter(
            it ->
                comparison.isBase()
                    || ShiftedPlaceholderFinder.find(comparison, comparison.base().text())
                        .isEmpty());
  }

  private static Optional<Finding> findDroppedPlaceholder(
      EntryComparison comparison, Locale baseLocale) {
    if (comparison.isBase()) {
      return Optional.empty();
    }
    Text base = comparison.base().text();
    Set<Integer> checkedArguments = new HashSet<>();
    Text translation = withLikelyCount(comparison.entry().text(), base);
    for (Segment.ArgumentUse use : base.argumentUses()) {
      if (use instanceof Segment.Placeholder
          && checkedArguments.add(use.argument())
          && findTextOmitting(base, use.argument(), baseLocale).isEmpty()) {
        Optional<Text> omission =
            findTextOmitting(translation, use.argument(), comparison.locale());
        if (omission.isPresent()) {
          return Optional.of(
              comparison.createFinding(
                  CheckProblems.DROPPED_PLACEHOLDER,
                  omission.get().source().position(),
                  base.syntax().argumentLabel(use, use.argument()),
                  use.span().text(),
                  comparison.locale(),
                  base.displayText()));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Returns a translation whose plural counts by the base's only {@code %s}, if all the base's
   * variants are alike. Such a plural exists only because that argument shows the number.
   */
  private static Text withLikelyCount(Text translation, Text base) {
    if (base.segments().size() != 1
        || translation.segments().size() != 1
        || !(base.segments().get(0) instanceof Segment.Plural basePlural)
        || !(translation.segments().get(0) instanceof Segment.Plural plural)) {
      return translation;
    }
    List<Segment.ArgumentUse> uses = basePlural.other().argumentUses();
    return uses.size() == 1
            && uses.get(0).style().type() == ArgumentType.ANY
            && basePlural.texts().stream().map(it -> it.source().text()).distinct().count() == 1
        ? translation.withSegments(List.of(plural.mapTexts(uses.get(0).argument(), text -> text)))
        : translation;
  }

  /**
   * Returns the text or plural variant that leaves out the argument, or empty if the argument is
   * shown wherever it must be.
   */
  private static Optional<Text> findTextOmitting(Text text, int argument, Locale locale) {
    Text omittingText = text;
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
        omittingText =
            plural.argument() == argument || text.segments().size() == 1
                ? variant.get()
                : omittingText;
      }
    }
    return Optional.of(omittingText);
  }

  private static boolean showsAsNumber(Segment.Plural plural, int argument) {
    return plural.argument() == argument
        || plural.other().argumentUses().stream()
            .anyMatch(use -> use.argument() == argument && use.style().type().isNumber());
  }

  /**
   * Returns the variants that must show the argument. The others may express the number in words,
   * as in "no apples", "an apple" and the Arabic dual.
   */
  private static Stream<Text> variantsThatMustShow(
      Segment.Plural plural, int argument, Locale locale) {
    Set<PluralCategory> usedCategories = LocalePluralRules.usedCategories(locale, true);
    Stream<Text> variants =
        plural.variants().entrySet().stream()
            .filter(
                variant ->
                    switch (variant.getKey()) {
                      case ZERO -> plural.matchesExactNumbers();
                      case ONE -> plural.matchesExactNumbers() || !showsAsNumber(plural, argument);
                      case TWO ->
                          argument != plural.argument()
                              && usedCategories.contains(PluralCategory.TWO);
                      case FEW, MANY -> usedCategories.contains(variant.getKey());
                      case OTHER -> true;
                    })
            .map(Map.Entry::getValue);
    return plural.style().type() == ArgumentType.KEYWORD ? plural.texts().stream() : variants;
  }
}
