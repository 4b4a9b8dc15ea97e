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
 */
public record Translation(Locale locale, List<Path> files, Map<String, TableEntry> entriesByKey) {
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
    kept.values().removeIf(unwanted);
    return new Translation(locale, files, Collections.unmodifiableMap(kept));
  }
}
