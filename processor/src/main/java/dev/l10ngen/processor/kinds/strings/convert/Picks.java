package dev.l10ngen.processor.kinds.strings.convert;

import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Style;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.locale.PluralCategories;
import dev.l10ngen.processor.locale.PluralCategory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Resolves the plurals that one argument chooses in, as their own platform would. */
record Picks(int argument, Locale language, Locale reader) {
  private static final List<PluralCategory> EXACT =
      List.of(PluralCategory.ZERO, PluralCategory.ONE, PluralCategory.TWO);

  /** Whether a whole number decides it, so that a plural of another syntax can stand for it. */
  static boolean counts(Segment.Plural plural) {
    Style.Chooser chooser = plural.style().chooser();
    return chooser == Style.Chooser.COUNT || chooser == Style.Chooser.RANGE;
  }

  /** The choice of each whole number. */
  IntFunction<Function<Segment.Plural, Text>> byNumber() {
    IntFunction<PluralCategory> own = PluralCategories.rulesOf(language);
    IntFunction<PluralCategory> readers = PluralCategories.rulesOf(reader);
    return number -> plural -> pick(plural, number, plural.style().followsReader() ? readers : own);
  }

  private static Text pick(Segment.Plural plural, int number, IntFunction<PluralCategory> rules) {
    boolean ranges = plural.style().chooser() == Style.Chooser.RANGE;
    for (Segment.Case each : plural.cases()) {
      if (ranges
          ? number < Double.parseDouble(each.selector())
          : each.selector().equals(Segment.Case.exactly(number))) {
        return each.text();
      }
    }
    PluralCategory category;
    if (plural.exact()) {
      category = number < EXACT.size() ? EXACT.get(number) : PluralCategory.OTHER;
    } else if (number == 0
        && plural.style().reservesZero()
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
      } else if (isOwn(plural)) {
        resolved.addAll(resolve(choice.apply(plural).segments(), choice));
      } else {
        resolved.add(plural.map(text -> text.with(resolve(text.segments(), choice))));
      }
    }
    return resolved;
  }

  boolean isOwn(Segment.Plural plural) {
    return plural.argument() == argument && counts(plural);
  }
}
