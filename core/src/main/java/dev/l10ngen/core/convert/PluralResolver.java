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

/** Resolves the plurals that one argument chooses in, as their own platform would. */
record PluralResolver(int argument, Locale textLocale, Locale readerLocale) {
  private static final List<PluralCategory> EXACT_CATEGORIES =
      List.of(PluralCategory.ZERO, PluralCategory.ONE, PluralCategory.TWO);

  /** Whether a whole number decides it, so that a plural of another syntax can stand for it. */
  static boolean isSelectedByNumber(Segment.Plural plural) {
    ArgumentStyle.SelectorKind chooser = plural.style().selectorKind();
    return chooser == ArgumentStyle.SelectorKind.COUNT
        || chooser == ArgumentStyle.SelectorKind.RANGE;
  }

  /** The choice of each whole number. */
  IntFunction<Function<Segment.Plural, Text>> selectorByNumber() {
    IntFunction<PluralCategory> own = LocalePluralRules.categorySelector(textLocale);
    IntFunction<PluralCategory> readers = LocalePluralRules.categorySelector(readerLocale);
    return number ->
        plural ->
            selectText(plural, number, plural.style().usesRequestedLocaleRules() ? readers : own);
  }

  private static Text selectText(
      Segment.Plural plural, int number, IntFunction<PluralCategory> rules) {
    boolean ranges = plural.style().selectorKind() == ArgumentStyle.SelectorKind.RANGE;
    for (Segment.Case each : plural.cases()) {
      if (ranges
          ? number < Double.parseDouble(each.selector())
          : each.selector().equals(Segment.Case.exactSelector(number))) {
        return each.text();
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

  /** The segments with a choice made in each of the argument's plurals, however deep it stands. */
  List<Segment> resolve(List<Segment> segments, Function<Segment.Plural, Text> choice) {
    List<Segment> resolved = new ArrayList<>();
    for (Segment segment : segments) {
      if (!(segment instanceof Segment.Plural plural)) {
        resolved.add(segment);
      } else if (appliesTo(plural)) {
        resolved.addAll(resolve(choice.apply(plural).segments(), choice));
      } else {
        resolved.add(plural.mapTexts(text -> text.withSegments(resolve(text.segments(), choice))));
      }
    }
    return resolved;
  }

  boolean appliesTo(Segment.Plural plural) {
    return plural.argument() == argument && isSelectedByNumber(plural);
  }
}
