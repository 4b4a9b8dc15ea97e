package dev.l10ngen.core.locale;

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
public final class LocalePluralRules {
  private record CacheKey(Locale locale, boolean includesFractions) {}

  private static final Map<CacheKey, Set<PluralCategory>> CACHE = new ConcurrentHashMap<>();

  private LocalePluralRules() {}

  /**
   * The categories that some number selects: a whole one or, with {@code fractions}, any. Whole
   * numbers never select {@code OTHER} in Russian or Polish, and French has {@code MANY} for
   * millions.
   */
  public static Set<PluralCategory> usedCategories(Locale locale, boolean fractions) {
    return CACHE.computeIfAbsent(
        new CacheKey(locale, fractions), LocalePluralRules::computeUsedCategories);
  }

  /** The small whole numbers that select a category. */
  public static IntStream sampleNumbers(Locale locale, PluralCategory category) {
    IntFunction<PluralCategory> rules = categorySelector(locale);
    return IntStream.range(0, 200).filter(count -> rules.apply(count) == category);
  }

  private static Set<PluralCategory> computeUsedCategories(CacheKey question) {
    PluralRules rules = PluralRules.cardinal(LocaleId.of(question.locale()));
    PluralCategory[] all = PluralCategory.values();
    Set<PluralCategory> found = EnumSet.of(all[rules.select(1_000_000)]);
    for (int count = 0; count < 200; count++) {
      found.add(all[rules.select(count)]);
      if (question.includesFractions()) {
        found.add(all[rules.select(count / 10, 1, count % 10)]);
      }
    }
    return Collections.unmodifiableSet(found);
  }

  /** The category of each whole number. */
  public static IntFunction<PluralCategory> categorySelector(Locale locale) {
    PluralRules rules = PluralRules.cardinal(LocaleId.of(locale));
    PluralCategory[] all = PluralCategory.values();
    return count -> all[rules.select(Math.abs(count))];
  }
}
