package dev.l10ngen.core.convert;

import dev.l10ngen.core.locale.LocalePluralRules;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Evaluates the plurals that one argument controls, as the source platform would.
 *
 * @param textLocale the locale that the text is written in
 * @param readerLocale the locale that the text is shown in, which differs for an inherited text
 */
record PluralResolver(int argument, Locale textLocale, Locale readerLocale) {
  private static final List<PluralCategory> EXACT_CATEGORIES =
      List.of(PluralCategory.ZERO, PluralCategory.ONE, PluralCategory.TWO);

  /**
   * Returns whether a count or a range selects the text, so that a plural in another syntax can
   * replace it.
   */
  static boolean isSelectedByNumber(Segment.Plural plural) {
    ArgumentStyle.SelectorKind selectorKind = plural.style().selectorKind();
    return selectorKind == ArgumentStyle.SelectorKind.COUNT
        || selectorKind == ArgumentStyle.SelectorKind.RANGE;
  }

  /** Returns, for each integer, a function that selects a plural's text for that integer. */
  IntFunction<Function<Segment.Plural, Text>> selectorByNumber() {
    IntFunction<PluralCategory> textRules = LocalePluralRules.categorySelector(textLocale);
    IntFunction<PluralCategory> readerRules = LocalePluralRules.categorySelector(readerLocale);
    return number ->
        plural ->
            selectText(
                plural,
                number,
                plural.style().usesRequestedLocaleRules() ? readerRules : textRules);
  }

  private static Text selectText(
      Segment.Plural plural, int number, IntFunction<PluralCategory> rules) {
    boolean isRange = plural.style().selectorKind() == ArgumentStyle.SelectorKind.RANGE;
    for (Segment.Case candidate : plural.cases()) {
      if (isRange
          ? number < Double.parseDouble(candidate.selector())
          : candidate.selector().equals(Segment.Case.exactSelector(number))) {
        return candidate.text();
      }
    }
    PluralCategory category;
    if (plural.matchesExactNumbers()) {
      category =
          number < EXACT_CATEGORIES.size() ? EXACT_CATEGORIES.get(number) : PluralCategory.OTHER;
    } else if (number == 0
        && plural.style().hasExplicitZeroVariant()
        && plural.variants().containsKey(PluralCategory.ZERO)) {
      category = PluralCategory.ZERO;
    } else {
      category = rules.apply(number - (int) plural.style().offset());
    }
    return plural.variants().getOrDefault(category, plural.other());
  }

  /**
   * Returns the segments with each of the argument's plurals, including nested ones, replaced by
   * the text that {@code selector} picks.
   */
  List<Segment> resolve(List<Segment> segments, Function<Segment.Plural, Text> selector) {
    List<Segment> resolved = new ArrayList<>();
    for (Segment segment : segments) {
      if (!(segment instanceof Segment.Plural plural)) {
        resolved.add(segment);
      } else if (appliesTo(plural)) {
        resolved.addAll(resolve(selector.apply(plural).segments(), selector));
      } else {
        resolved.add(
            plural.mapTexts(text -> text.withSegments(resolve(text.segments(), selector))));
      }
    }
    return resolved;
  }

  boolean appliesTo(Segment.Plural plural) {
    return plural.argument() == argument && isSelectedByNumber(plural);
  }
}
