package dev.l10ngen.overrides;

import static com.google.common.truth.Truth.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Replaces the overrides a thousand times while 32 threads read them for four tenants. */
class ConcurrentOverridesTest {
  private static final int KEYS = 40;
  private static final int READERS = 32;
  private static final int REPLACEMENTS = 1000;
  private static final List<Locale> LOCALES =
      List.of(Locale.US, Locale.GERMANY, Shop.SWISS, Locale.KOREA);

  /**
   * Returns a text of the form "owner key" for each key that is a multiple of {@code step}. Every
   * third key also has an argument.
   */
  private static Map<String, String> texts(String owner, int step) {
    return IntStream.range(0, KEYS)
        .filter(key -> key % step == 0)
        .boxed()
        .collect(
            Collectors.toMap(
                key -> String.format(Locale.ROOT, "k%02d", key),
                key -> owner + " k" + key + (hasArgument(key) ? " {0}" : "")));
  }

  private static boolean hasArgument(int key) {
    return key % 3 == 0;
  }

  private static TextOverrides overrides(Shop shop, String owner, int step) {
    return TextOverrides.of(shop.translations(), Map.of(Locale.ROOT, texts(owner, step)));
  }

  @Test
  void readersSeeOnlyTheirOwnTextsAndOldVersionsAreFreed(@TempDir Path root) throws Exception {
    Shop shop = Shop.withTexts(root, texts("compiled", 1));
    List<TextOverrides> tenants =
        IntStream.range(0, 4).mapToObj(it -> overrides(shop, "tenant" + it, 4)).toList();
    overrides(shop, "0", 2).install();
    AtomicBoolean replacing = new AtomicBoolean(true);
    AtomicLong reads = new AtomicLong();
    ExecutorService pool = Executors.newFixedThreadPool(READERS);
    List<Future<?>> readers = new ArrayList<>();
    for (int i = 0; i < READERS; i++) {
      int tenant = i % tenants.size();
      readers.add(
          pool.submit(() -> read(shop, tenants.get(tenant), "tenant" + tenant, replacing, reads)));
    }
    long heapAtStart = 0;
    long heapAtEnd;
    try {
      for (int version = 1; version <= REPLACEMENTS; version++) {
        overrides(shop, Integer.toString(version), 2).install();
        // Each version is read before the next one comes.
        for (long seen = reads.get();
            reads.get() < seen + 2 && readers.stream().noneMatch(Future::isDone); ) {
          Thread.yield();
        }
        heapAtStart = version == 100 ? usedHeap() : heapAtStart;
      }
    } finally {
      replacing.set(false);
      pool.shutdown();
    }
    for (Future<?> reader : readers) {
      reader.get();
    }
    heapAtEnd = usedHeap();
    // A version with its caches takes over 10 KB, so 900 of them would show.
    assertThat(heapAtEnd - heapAtStart).isLessThan(2_000_000);
    Reference.reachabilityFence(tenants);
    Reference.reachabilityFence(shop);
  }

  private static void read(
      Shop shop,
      TextOverrides tenant,
      String tenantName,
      AtomicBoolean replacing,
      AtomicLong reads) {
    int newestVersion = 0;
    for (int request = 0; replacing.get(); request++) {
      boolean isTenant = request % 2 == 0;
      try (TextOverrides.Scope scope = isTenant ? tenant.openScope() : null) {
        for (int key = 0; key < KEYS; key++) {
          Locale locale = LOCALES.get((request / 2 + key / 5) % LOCALES.size());
          String text =
              hasArgument(key)
                  ? shop.texts().format(locale, key, "x")
                  : shop.texts().text(locale, key);
          String[] words = text.split(" ", 2);
          assertThat(words[1]).isEqualTo("k" + key + (hasArgument(key) ? " x" : ""));
          if (key % 2 == 1 || (isTenant && key % 4 == 0)) {
            assertThat(words[0]).isEqualTo(key % 2 == 1 ? "compiled" : tenantName);
          } else {
            assertThat(Integer.parseInt(words[0])).isAtLeast(newestVersion);
            newestVersion = Integer.parseInt(words[0]);
          }
        }
      }
      reads.incrementAndGet();
      Thread.yield();
    }
  }

  /**
   * Returns what was live after a full collection, without what the readers have allocated since.
   */
  private static long usedHeap() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(it -> it.getType() == MemoryType.HEAP && it.getCollectionUsage() != null)
        .mapToLong(it -> it.getCollectionUsage().getUsed())
        .sum();
  }
}
