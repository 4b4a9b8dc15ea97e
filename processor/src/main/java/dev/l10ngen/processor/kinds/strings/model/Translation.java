package dev.l10ngen.processor.kinds.strings.model;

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
 * @param files where they came from; never empty
 * @param byKey in the order of the files
 */
public record Translation(Locale locale, List<Path> files, Map<String, Entry> byKey) {
  public Collection<Entry> entries() {
    return byKey.values();
  }

  public boolean has(String key) {
    return byKey.containsKey(key);
  }

  public Optional<Entry> entry(String key) {
    return Optional.ofNullable(byKey.get(key));
  }

  /** The same files, without some entries. */
  public Translation without(Predicate<Entry> unwanted) {
    if (entries().stream().noneMatch(unwanted)) {
      return this;
    }
    Map<String, Entry> kept = new LinkedHashMap<>(byKey);
    kept.values().removeIf(unwanted);
    return new Translation(locale, files, Collections.unmodifiableMap(kept));
  }
}
