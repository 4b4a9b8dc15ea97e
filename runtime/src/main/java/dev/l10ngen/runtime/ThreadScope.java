package dev.l10ngen.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The layers that one thread sees over the installed texts. No other thread uses this object. */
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
  private final AtomicInteger count = openCount();
  private final List<ScopedLookup> cached = new ArrayList<>();

  private ThreadScope(TextLayer[] layers) {
    this.layers = layers;
  }

  static @Nullable ThreadScope current() {
    return openCount().get() == 0 ? null : CURRENT.get();
  }

  /** Ends this thread's scope, and starts another if there are any layers. */
  static void replace(TextLayer[] layers) {
    ThreadScope previous = CURRENT.get();
    if (previous != null) {
      for (ScopedLookup entry : previous.cached) {
        entry.removeFromCache();
      }
      previous.count.decrementAndGet();
      // A null value keeps nothing alive, and is set much faster than the variable is removed.
      CURRENT.set(null);
    }
    if (layers.length > 0) {
      ThreadScope scope = new ThreadScope(layers);
      scope.count.incrementAndGet();
      CURRENT.set(scope);
    }
  }

  private static AtomicInteger openCount() {
    return OPEN_COUNTS[(int) Thread.currentThread().getId() & (OPEN_COUNTS.length - 1)];
  }

  /** Returns the installed texts, under the layer that this scope has for their class. */
  @SuppressWarnings("ReferenceEquality") // Each generated class has one such object.
  TextView applyTo(Texts texts, TextView installed) {
    for (TextLayer layer : layers) {
      if (layer.texts == texts) {
        return layer.viewOver(installed);
      }
    }
    return installed;
  }

  /** Notes an entry that must leave its cache when this scope ends. */
  void add(ScopedLookup entry) {
    // A scope may outlast any number of installations, and must not keep their texts alive.
    for (int i = cached.size() - 1; i >= 0; i--) {
      if (cached.get(i).isReplacedBy(entry)) {
        cached.remove(i);
      }
    }
    cached.add(entry);
  }
}
