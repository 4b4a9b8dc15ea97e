package dev.l10ngen.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The layers that one thread sees over the installed texts. No other thread uses this object. */
@SuppressWarnings("ReferenceEquality") // Scopes, classes and views have only their identity.
final class ThreadScope {
  private static final ThreadLocal<@Nullable ThreadScope> CURRENT = new ThreadLocal<>();

  // Open scopes are counted by thread id, so that most threads without one skip the thread-local.
  private static final AtomicInteger[] OPEN_COUNTS = new AtomicInteger[512];

  static {
    for (int i = 0; i < OPEN_COUNTS.length; i++) {
      OPEN_COUNTS[i] = new AtomicInteger();
    }
  }

  final TextLayer[] layers;
  private final AtomicInteger openCount = openCountOfThisThread();
  private final List<ScopedLookup> cached = new ArrayList<>();

  private ThreadScope(TextLayer[] layers) {
    this.layers = layers;
  }

  static @Nullable ThreadScope current() {
    return openCountOfThisThread().get() == 0 ? null : CURRENT.get();
  }

  /** Ends this thread's scope, and starts another if there are any layers. */
  static void replace(TextLayer[] layers) {
    ThreadScope previous = CURRENT.get();
    if (previous != null) {
      for (ScopedLookup entry : previous.cached) {
        entry.removeFromCache();
      }
      // Setting null keeps nothing alive either, and is much faster than ThreadLocal.remove.
      CURRENT.set(null);
      previous.openCount.decrementAndGet();
    }
    if (layers.length > 0) {
      ThreadScope scope = new ThreadScope(layers);
      scope.openCount.incrementAndGet();
      CURRENT.set(scope);
    }
  }

  private static AtomicInteger openCountOfThisThread() {
    return OPEN_COUNTS[(int) Thread.currentThread().getId() & (OPEN_COUNTS.length - 1)];
  }

  /** Returns the installed texts, under the layer that this scope has for their class. */
  TextView applyTo(Texts texts, TextView installed) {
    for (TextLayer layer : layers) {
      if (layer.texts == texts) {
        return layer.viewOver(installed);
      }
    }
    return installed;
  }

  /** Returns this scope's texts for a locale, and caches them if that is safe. */
  TextLookup findAndCache(
      @Nullable ScopedLookup[] cache, Texts texts, TextView installed, Locale locale) {
    TextView view = applyTo(texts, installed);
    TextLookup lookup = view.forLocale(locale);
    // Loading a table runs a class loader, which may have replaced this scope. A fork-join pool may
    // erase it along with a worker's other thread-locals.
    boolean canRemoveEntries =
        CURRENT.get() == this && !(Thread.currentThread() instanceof ForkJoinWorkerThread);
    // A class that has no layer here is left out, so that this scope does not keep it loaded.
    if (canRemoveEntries && view != installed) {
      ScopedLookup.tryToCache(cache, texts, lookup, this);
    }
    return lookup;
  }

  /** Notes an entry that must leave its cache when this scope ends. */
  void add(ScopedLookup entry) {
    // A scope may outlast any number of installations, so it keeps only the latest one's entries.
    for (int i = cached.size() - 1; i >= 0; i--) {
      if (cached.get(i).isReplacedBy(entry)) {
        cached.remove(i).removeFromCache();
      }
    }
    cached.add(entry);
  }
}
