package dev.l10ngen.processor.locale;

import dev.l10ngen.runtime.cldr.LocaleId;
import dev.l10ngen.runtime.cldr.PluralRules;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Which plural variants a language needs. */
public final class PluralCategories {
  private record Question(Locale locale, boolean fractions) {}

  private static final Map<Question, Set<PluralCategory>> ANSWERS = new ConcurrentHashMap<>();

  private PluralCategories() {}

  /**
   * The categories that some number selects: a whole one or, with {@code fractions}, any. Whole
   * numbers never select {@code OTHER} in Russian or Polish, and French has {@code MANY} for
   * millions.
   */
  public static Set<PluralCategory> of(Locale locale, boolean fractions) {
    return ANSWERS.computeIfAbsent(new Question(locale, fractions), PluralCategories::sample);
  }

  /** The small whole numbers that select a category. */
  public static IntStream numbers(Locale locale, PluralCategory category) {
    IntFunction<PluralCategory> rules = rulesOf(locale);
    return IntStream.range(0, 200).filter(count -> rules.apply(count) == category);
  }

  private static Set<PluralCategory> sample(Question question) {
    PluralRules rules = PluralRules.of(LocaleId.of(question.locale()));
    PluralCategory[] all = PluralCategory.values();
    Set<PluralCategory> found = EnumSet.of(all[rules.select(1_000_000)]);
    for (int count = 0; count < 200; count++) {
      found.add(all[rules.select(count)]);
      if (question.fractions()) {
        found.add(all[rules.select(count / 10, 1, count % 10)]);
      }
    }
    return Collections.unmodifiableSet(found);
  }

  /** The category of each whole number. */
  public static IntFunction<PluralCategory> rulesOf(Locale locale) {
    PluralRules rules = PluralRules.of(LocaleId.of(locale));
    PluralCategory[] all = PluralCategory.values();
    return count -> all[rules.select(Math.abs(count))];
  }
}
