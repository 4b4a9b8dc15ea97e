package dev.l10ngen.core.override;

import dev.l10ngen.core.compile.ClassSchema;
import dev.l10ngen.core.compile.CompiledOverride;
import dev.l10ngen.core.compile.TableSchema;
import dev.l10ngen.core.locale.LocaleFallbacks;
import dev.l10ngen.core.model.FallbackChain;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.Translation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The accepted overrides of one generated class. A reader gets what the class would show if they
 * had been merged into its files, except that a key without overrides keeps its compiled text.
 *
 * @param byLocale the texts of each locale, by the index of their key
 * @param forEveryLocale the texts that every reader gets, by the index of their key
 */
public record OverrideSet(
    ClassSchema schema,
    Map<Locale, Map<Integer, CompiledOverride>> byLocale,
    Map<Integer, CompiledOverride> forEveryLocale) {
  /** Merges sets of one class, of which a later one wins. */
  public static OverrideSet merge(ClassSchema schema, List<OverrideSet> sets) {
    Map<Locale, Map<Integer, CompiledOverride>> byLocale = new HashMap<>();
    Map<Integer, CompiledOverride> forEveryLocale = new HashMap<>();
    for (OverrideSet set : sets) {
      set.byLocale.forEach(
          (locale, texts) ->
              byLocale.computeIfAbsent(locale, unused -> new HashMap<>()).putAll(texts));
      forEveryLocale.putAll(set.forEveryLocale);
    }
    byLocale.values().removeIf(Map::isEmpty);
    return new OverrideSet(schema, byLocale, forEveryLocale);
  }

  public int size() {
    return forEveryLocale.size() + byLocale.values().stream().mapToInt(Map::size).sum();
  }

  public List<String> languageTags() {
    return byLocale.keySet().stream()
        .filter(it -> !it.equals(Locale.ROOT))
        .map(Locale::toLanguageTag)
        .sorted()
        .toList();
  }

  /** Returns the texts of this set that a reader gets, when it lies over {@code lower}. */
  public List<CompiledOverride> select(Locale reader, Optional<OverrideSet> lower) {
    Map<String, Set<IndexedKey>> keysByTable = new HashMap<>();
    byLocale
        .values()
        .forEach(
            texts ->
                texts
                    .values()
                    .forEach(
                        it ->
                            keysByTable
                                .computeIfAbsent(
                                    it.key().tableName(),
                                    unused ->
                                        new TreeSet<>(Comparator.comparingInt(IndexedKey::index)))
                                .add(it.key())));
    Map<Integer, CompiledOverride> selected = new TreeMap<>();
    for (TableSchema table : schema.tables()) {
      Set<IndexedKey> keys = keysByTable.get(table.table().name());
      if (keys != null) {
        Set<Locale> order = searchOrder(table.table(), reader, lower);
        keys.forEach(
            key -> find(key, table, order, lower).ifPresent(it -> selected.put(key.index(), it)));
      }
    }
    selected.putAll(forEveryLocale);
    return List.copyOf(selected.values());
  }

  /** Returns the nearest override, unless a lower layer has the key in a nearer locale. */
  private Optional<CompiledOverride> find(
      IndexedKey key, TableSchema table, Set<Locale> order, Optional<OverrideSet> lower) {
    for (Locale locale : order) {
      Optional<CompiledOverride> own = get(locale, key);
      if (own.isPresent()
          || table.isDefinedIn(locale, key)
          || lower.flatMap(it -> it.get(locale, key)).isPresent()) {
        return own;
      }
    }
    return Optional.empty();
  }

  private Optional<CompiledOverride> get(Locale locale, IndexedKey key) {
    return Optional.ofNullable(byLocale.getOrDefault(locale, Map.of()).get(key.index()));
  }

  /**
   * Returns the locales in which a reader's text is looked for. A new locale comes before those
   * that served the reader without it, so that one override for pt-BR does not take pt-PT away.
   */
  private Set<Locale> searchOrder(StringTable table, Locale reader, Optional<OverrideSet> lower) {
    Set<Locale> lowerLocales = lower.map(it -> it.byLocale.keySet()).orElse(Set.of());
    Set<Locale> allLocales = new HashSet<>(lowerLocales);
    allLocales.addAll(byLocale.keySet());
    Set<Locale> order = new LinkedHashSet<>();
    for (Set<Locale> added : List.of(allLocales, lowerLocales, Set.<Locale>of())) {
      order.addAll(chainOf(table, reader, added));
    }
    order.addAll(List.of(Locale.ROOT, table.base().locale()));
    return order;
  }

  private List<Locale> chainOf(StringTable table, Locale reader, Set<Locale> addedLocales) {
    Set<Locale> classLocales = new HashSet<>(schema.locales());
    List<Translation> translations = new ArrayList<>(table.translations());
    for (Locale added : addedLocales) {
      if (!added.equals(Locale.ROOT)) {
        classLocales.add(added);
        translations.add(new Translation(added, table.base().files(), Map.of()));
      }
    }
    // The runtime first chooses a table file, and that file's locale decides the chain.
    Optional<Locale> chosen =
        schema.hasOnlyBundles()
            ? Optional.of(reader)
            : LocaleFallbacks.findBestMatch(reader, classLocales);
    List<Locale> chain =
        chosen.stream()
            .flatMap(
                it ->
                    FallbackChain.of(table.withTranslations(table.base(), translations), it)
                        .translations()
                        .stream())
            .map(Translation::locale)
            .toList();
    // The base has every key, so the search ends there. Only a bundle's base has parents, which it
    // was merged from.
    int base = chain.indexOf(table.base().locale());
    return base < 0 || table.bundle().isPresent() ? chain : chain.subList(0, base + 1);
  }
}
