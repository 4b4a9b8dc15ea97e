package dev.l10ngen.core.locale;

import dev.l10ngen.runtime.cldr.CandidateMatcher;
import dev.l10ngen.runtime.cldr.LocaleId;
import dev.l10ngen.runtime.cldr.LocaleMatcher;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the locales that supply a locale's missing texts before the base locale does, such as
 * {@code pt} for {@code pt-BR}.
 */
public final class LocaleFallbacks {
  private LocaleFallbacks() {}

  /**
   * Returns the available locales that {@code locale} inherits from, nearest first, excluding
   * itself.
   */
  public static List<Locale> parents(Locale locale, Set<Locale> available) {
    List<Locale> sorted = sortByTag(available);
    return createMatcher(sorted).findAncestorIndexes(LocaleId.of(locale)).stream()
        .map(sorted::get)
        .toList();
  }

  /**
   * Returns the available locales that {@code ResourceBundle} reads for {@code locale}, nearest
   * first.
   */
  public static List<Locale> candidates(Locale locale, Set<Locale> available) {
    Map<String, Locale> byTag = new TreeMap<>();
    available.forEach(it -> byTag.put(it.toLanguageTag(), it));
    return new CandidateMatcher(List.copyOf(byTag.keySet()))
        .findChain(locale).stream().map(byTag::get).toList();
  }

  /** Returns the available locale that the runtime would choose for a user of {@code locale}. */
  public static Optional<Locale> findBestMatch(Locale locale, Set<Locale> available) {
    List<Locale> sorted = sortByTag(available);
    int best = createMatcher(sorted).findBestIndex(LocaleId.of(locale));
    return best == LocaleMatcher.NO_MATCH ? Optional.empty() : Optional.of(sorted.get(best));
  }

  private static List<Locale> sortByTag(Set<Locale> locales) {
    return locales.stream().sorted(Comparator.comparing(Locale::toLanguageTag)).toList();
  }

  private static LocaleMatcher createMatcher(List<Locale> locales) {
    return new LocaleMatcher(locales.stream().map(Locale::toLanguageTag).toList());
  }
}
