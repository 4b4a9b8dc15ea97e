package dev.l10ngen.core.model;

import dev.l10ngen.core.locale.LocaleFallbacks;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The translations of one table in which a locale looks for a text, nearest first. The base is
 * searched last. For {@code pt-BR}, the order might be {@code pt-BR}, {@code pt}, and then the
 * base.
 */
public record FallbackChain(List<Translation> translations, Translation base) {
  /** The entry that a lookup found, and the locale that it is written in. */
  public record ResolvedEntry(TableEntry entry, Locale locale) {}

  public static FallbackChain of(StringTable table, Locale locale) {
    Map<Locale, Translation> available = new HashMap<>();
    table.translations().forEach(translation -> available.put(translation.locale(), translation));
    available.put(table.base().locale(), table.base());
    List<Locale> chain = localeChain(table, locale, available.keySet());
    if (chain.isEmpty()
        && (!table.followsCandidates()
            || table.bundle().orElseThrow().allowsNearestLocale(locale))) {
      // The locale may come from another table of the class: that one has "ko", while this one has
      // its Korean texts under "ko-KR".
      chain =
          LocaleFallbacks.findBestMatch(locale, substitutes(table, available.keySet()))
              .map(nearest -> localeChain(table, nearest, available.keySet()))
              .orElse(List.of());
    }
    Stream<Translation> translations = chain.stream().map(available::get);
    return new FallbackChain(
        Stream.concat(translations, table.inheritance().rootTranslation().stream()).toList(),
        table.base());
  }

  /** A bundle's variant serves only those who ask for it, as it may hold one customer's texts. */
  private static Set<Locale> substitutes(StringTable table, Set<Locale> available) {
    return available.stream()
        .filter(it -> !table.followsCandidates() || it.getVariant().isEmpty())
        .collect(Collectors.toSet());
  }

  private static List<Locale> localeChain(StringTable table, Locale locale, Set<Locale> available) {
    if (table.followsCandidates()) {
      return LocaleFallbacks.candidates(locale, available);
    }
    return Stream.concat(
            Stream.of(locale).filter(available::contains),
            table.inheritance().parentResolver().parentsOf(locale, available).stream())
        .toList();
  }

  /** Returns the nearest entry whose placeholders match the key's arguments. */
  public ResolvedEntry resolve(IndexedKey key) {
    for (Translation translation : translations) {
      TableEntry entry = translation.entriesByKey().get(key.name());
      if (entry != null && key.accepts(entry)) {
        return new ResolvedEntry(entry, translation.locale());
      }
    }
    return new ResolvedEntry(key.entry(), base.locale());
  }
}
