package dev.l10ngen.runtime;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The texts that one thread's scope has for one locale of a generated class.
 *
 * <p>Finding them through a thread-local and the scope's layers takes several times as long as a
 * plain text, so they are kept in the class's cache until the scope ends. That cache needs no lock,
 * because a thread uses only its own entries and creates a lost one again. If a scope is never
 * closed, its entries keep their thread alive until the next installation.
 */
@SuppressWarnings("ReferenceEquality") // Threads, classes and caches have only their identity.
final class ScopedLookup {
  private static final int CACHE_SIZE = 4096;

  /** The cache of a class while its overrides are being replaced. Nothing is ever put into it. */
  static final @Nullable ScopedLookup[] DISABLED_CACHE = newCache();

  final TextLookup lookup;
  private final Thread thread = Thread.currentThread();

  // The locale and the pages are the lookup's, kept here to save field reads in each call.
  private final Locale locale;
  private final @Nullable String[][] pages;

  private final Texts texts;
  private final @Nullable ScopedLookup[] cache;
  private final int slot;

  private ScopedLookup(Texts texts, TextLookup lookup, @Nullable ScopedLookup[] cache, int slot) {
    this.texts = texts;
    this.lookup = lookup;
    this.cache = cache;
    this.slot = slot;
    locale = lookup.locale;
    pages = lookup.plainTexts.pages();
  }

  static @Nullable ScopedLookup[] newCache() {
    return new ScopedLookup[CACHE_SIZE];
  }

  /** Returns this thread's entry for a locale, or null if the cache has none. */
  static @Nullable ScopedLookup find(@Nullable ScopedLookup[] cache, Locale locale) {
    ScopedLookup entry = cache[slotFor(locale)];
    return entry != null && entry.thread == Thread.currentThread() && locale.equals(entry.locale)
        ? entry
        : null;
  }

  /** Caches a lookup until this thread's scope ends, if the cache is enabled and has room. */
  static void tryToCache(
      @Nullable ScopedLookup[] cache, Texts texts, TextLookup lookup, ThreadScope scope) {
    int slot = slotFor(lookup.locale);
    if (cache != DISABLED_CACHE && cache[slot] == null) {
      ScopedLookup entry = new ScopedLookup(texts, lookup, cache, slot);
      scope.add(entry);
      cache[slot] = entry;
    }
  }

  private static int slotFor(Locale locale) {
    int hash = Objects.requireNonNull(locale, "locale").hashCode();
    return ((int) Thread.currentThread().getId() + hash) & (CACHE_SIZE - 1);
  }

  String text(int index) {
    String text = PlainTexts.find(pages, index);
    return text != null ? text : lookup.text(index);
  }

  /**
   * Returns whether {@code newer} is for the same class, and has the same slot or a newer cache.
   */
  boolean isReplacedBy(ScopedLookup newer) {
    return texts == newer.texts && (cache != newer.cache || slot == newer.slot);
  }

  void removeFromCache() {
    cache[slot] = null;
  }
}
