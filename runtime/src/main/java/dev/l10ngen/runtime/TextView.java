package dev.l10ngen.runtime;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The texts of a generated class in all locales: the compiled ones, or those with overrides. */
abstract class TextView {
  // A server may see any number of locales, so the cache evicts entries instead of growing.
  private static final int CACHE_SIZE = 512;
  private static final int MAX_PROBES = 8;

  // The cache needs no lock: an entry is safe to use as soon as it is visible, and a lost entry is
  // created again.
  private final @Nullable TextLookup[] cache = new TextLookup[CACHE_SIZE];
  private int evictionCount;

  abstract TableFileChooser chooser();

  abstract TextLookup createLookup(Locale locale);

  /** Returns the uppermost layer of overrides, or null if these are the compiled texts. */
  abstract @Nullable TextLayer layer();

  final TextLookup forLocale(Locale locale) {
    int firstSlot = Objects.requireNonNull(locale, "locale").hashCode() & (CACHE_SIZE - 1);
    TextLookup first = cache[firstSlot];
    return first != null && locale.equals(first.locale) ? first : probeCache(locale, firstSlot);
  }

  private TextLookup probeCache(Locale locale, int firstSlot) {
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      int slot = (firstSlot + probe) % CACHE_SIZE;
      TextLookup entry = cache[slot];
      if (entry == null) {
        return createAndCache(slot, locale);
      }
      if (entry.locale.equals(locale)) {
        return entry;
      }
    }
    return createAndCache(
        (firstSlot + Math.floorMod(evictionCount++, MAX_PROBES)) % CACHE_SIZE, locale);
  }

  private TextLookup createAndCache(int slot, Locale locale) {
    TextLookup created = createLookup(locale);
    cache[slot] = created;
    return created;
  }
}
