package dev.l10ngen.runtime.cldr;

/**
 * A read-only map that is stored as one string, so that it costs nothing to load. Each entry has
 * the form {@code " key1 key2 =value;"}. A lookup scans the string, so callers keep the results.
 */
final class PackedStringMap {
  private final String packedEntries;

  PackedStringMap(String packedEntries) {
    this.packedEntries = packedEntries;
  }

  boolean containsKey(String key) {
    return packedEntries.contains(" " + key + " ");
  }

  /** Returns the value of {@code key}, or "" if the key is absent. */
  String get(String key) {
    int keyIndex = packedEntries.indexOf(" " + key + " ");
    if (keyIndex < 0) {
      return "";
    }
    int start = packedEntries.indexOf('=', keyIndex) + 1;
    return packedEntries.substring(start, packedEntries.indexOf(';', start));
  }
}
