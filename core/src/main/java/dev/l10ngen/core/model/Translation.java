package dev.l10ngen.core.model;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One table's entries in one locale.
 *
 * @param files the files that the entries were read from; never empty
 * @param entriesByKey the entries, in the order in which they appear in the files
 * @param removedEntries the entries that the files have, but that accessors cannot use
 */
public record Translation(
    Locale locale,
    List<Path> files,
    Map<String, TableEntry> entriesByKey,
    Map<String, TableEntry> removedEntries) {
  public Translation(Locale locale, List<Path> files, Map<String, TableEntry> entriesByKey) {
    this(locale, files, entriesByKey, Map.of());
  }

  public Collection<TableEntry> entries() {
    return entriesByKey.values();
  }

  public boolean hasKey(String key) {
    return entriesByKey.containsKey(key);
  }

  public Optional<TableEntry> entry(String key) {
    return Optional.ofNullable(entriesByKey.get(key));
  }

  /** Returns this translation without the entries that match {@code unwanted}. */
  public Translation withoutEntries(Predicate<TableEntry> unwanted) {
    if (entries().stream().noneMatch(unwanted)) {
      return this;
    }
    Map<String, TableEntry> kept = new LinkedHashMap<>(entriesByKey);
    Map<String, TableEntry> removed = new LinkedHashMap<>(removedEntries);
    entriesByKey.forEach(
        (key, entry) -> {
          if (unwanted.test(entry)) {
            removed.put(key, kept.remove(key));
          }
        });
    return new Translation(
        locale, files, Collections.unmodifiableMap(kept), Collections.unmodifiableMap(removed));
  }
}
