package dev.l10ngen.runtime.cldr;

/**
 * A map kept as one string, {@code " key key =value;"} after another, so that it costs nothing to
 * load. A lookup scans it; callers keep what they find.
 */
final class PackedStringMap {
  private final String packedEntries;

  PackedStringMap(String groups) {
    this.packedEntries = groups;
  }

  boolean containsKey(String key) {
    return packedEntries.contains(" " + key + " ");
  }

  /** The value of a key, or "" when it has none. */
  String get(String key) {
    int found = packedEntries.indexOf(" " + key + " ");
    if (found < 0) {
      return "";
    }
    int start = packedEntries.indexOf('=', found) + 1;
    return packedEntries.substring(start, packedEntries.indexOf(';', start));
  }
}
