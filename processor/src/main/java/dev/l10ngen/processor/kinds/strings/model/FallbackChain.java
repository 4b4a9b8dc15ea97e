package dev.l10ngen.processor.kinds.strings.model;

import dev.l10ngen.processor.locale.Fallbacks;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The translations of one table that a locale reads, nearest first, before the base. */
public record FallbackChain(List<Translation> translations, Translation base) {
  /** An entry, and the locale that it is written in. */
  public record Choice(Entry entry, Locale locale) {}

  public static FallbackChain of(Table table, Locale locale) {
    Map<Locale, Translation> available = new HashMap<>();
    table.translations().forEach(translation -> available.put(translation.locale(), translation));
    available.put(table.base().locale(), table.base());
    List<Locale> chain = lineage(table, locale, available.keySet());
    if (chain.isEmpty()) {
      // Another table brought "ko" into the class, and this one has its Korean under "ko-KR".
      chain =
          Fallbacks.nearest(locale, available.keySet())
              .map(nearest -> lineage(table, nearest, available.keySet()))
              .orElse(List.of());
    }
    Stream<Translation> translations = chain.stream().map(available::get);
    return new FallbackChain(
        Stream.concat(translations, table.inheritance().root().stream()).toList(), table.base());
  }

  private static List<Locale> lineage(Table table, Locale locale, Set<Locale> available) {
    return Stream.concat(
            Stream.of(locale).filter(available::contains),
            table.inheritance().parents().of(locale, available).stream())
        .toList();
  }

  /** The nearest text that the key's arguments can fill. */
  public Choice choose(Key key) {
    for (Translation translation : translations) {
      Entry entry = translation.byKey().get(key.name());
      if (entry != null && (entry.isPlain() || key.signature().misfits(entry.text()).isEmpty())) {
        return new Choice(entry, translation.locale());
      }
    }
    return new Choice(key.entry(), base.locale());
  }
}
