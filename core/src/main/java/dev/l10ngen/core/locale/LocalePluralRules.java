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

/**
 * Applies CLDR's plural rules to find which plural categories a locale needs, and for which
 * numbers.
 */
public final class LocalePluralRules {
  private record CacheKey(Locale locale, boolean includesFractions) {}

  private static final Map<CacheKey, Set<PluralCategory>> CACHE = new ConcurrentHashMap<>();

  private static final Set<String> LANGUAGES_WITHOUT_PLURALS =
      Set.of(
          ("bm bo dz hnj id ig ii ja jbo jv kde kea km ko lkt lo ms my nqo osa sah ses sg su th to"
                  + " tpi wo yo yue zh")
              .split(" "));

  private LocalePluralRules() {}

  /**
   * Returns the categories that some whole number selects, or some number of any kind if {@code
   * includeFractions} is set. For example, whole numbers never select {@code OTHER} in Russian or
   * Polish, and French has {@code MANY} for millions.
   */
  public static Set<PluralCategory> usedCategories(Locale locale, boolean includeFractions) {
    return CACHE.computeIfAbsent(
        new CacheKey(locale, includeFractions), LocalePluralRules::computeUsedCategories);
  }

  /**
   * Returns whether CLDR has rules for the language. One without rules gets only {@code OTHER},
   * which says nothing about its grammar.
   */
  public static boolean hasRules(Locale locale) {
    return LANGUAGES_WITHOUT_PLURALS.contains(locale.getLanguage())
        || usedCategories(locale, true).size() > 1;
  }

  /** Returns the whole numbers from 0 to 199 that select {@code category}. */
  public static IntStream sampleNumbers(Locale locale, PluralCategory category) {
    IntFunction<PluralCategory> rules = categorySelector(locale);
    return IntStream.range(0, 200).filter(count -> rules.apply(count) == category);
  }

  private static Set<PluralCategory> computeUsedCategories(CacheKey key) {
    PluralRules rules = PluralRules.cardinal(LocaleId.of(key.locale()));
    PluralCategory[] categories = PluralCategory.values();
    Set<PluralCategory> used = EnumSet.of(categories[rules.select(1_000_000)]);
    for (int count = 0; count < 200; count++) {
      used.add(categories[rules.select(count)]);
      if (key.includesFractions()) {
        used.add(categories[rules.select(count / 10, 1, count % 10)]);
      }
    }
    return Collections.unmodifiableSet(used);
  }

  /** Returns a function that gives the plural category of a whole number. */
  public static IntFunction<PluralCategory> categorySelector(Locale locale) {
    PluralRules rules = PluralRules.cardinal(LocaleId.of(locale));
    PluralCategory[] categories = PluralCategory.values();
    return count -> categories[rules.select(Math.abs(count))];
  }
}
