package dev.l10ngen.processor.kinds.strings.model;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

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
}
