package dev.l10ngen.overrides;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.TimeUnit.MINUTES;

import dev.l10ngen.core.compile.CompiledTables;
import dev.l10ngen.core.testing.CompiledApp;
import dev.l10ngen.runtime.Texts;
import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests that what the runtime caches for a scope reaches no other reader, and is freed again. */
class ScopesTest {
  private static final int KEYS = 100;

  @TempDir Path root;
  private final List<ExecutorService> threads = new ArrayList<>();
  private Shop shop;

  @BeforeEach
  void compile() throws IOException {
    shop = compileIn(root.resolve("shop"));
  }

  @AfterEach
  void stopThreads() {
    threads.forEach(ExecutorService::shutdown);
  }

  private static Shop compileIn(Path folder) throws IOException {
    return Shop.withTexts(folder, texts("compiled", key -> true));
  }

  /** Returns texts such as "acme 7", under keys that are sorted like their numbers. */
  private static Map<String, String> texts(String owner, IntPredicate hasKey) {
    Map<String, String> texts = new TreeMap<>();
    IntStream.range(0, KEYS)
        .filter(hasKey)
        .forEach(key -> texts.put(String.format(Locale.ROOT, "k%03d", key), owner + " " + key));
    return texts;
  }

  private TextOverrides overrides(String owner, IntPredicate hasKey) {
    return TextOverrides.of(shop.translations(), Map.of(Locale.ROOT, texts(owner, hasKey)));
  }

  private TextOverrides firstKey(String owner) {
    return overrides(owner, key -> key == 0);
  }

  /** Reads a text as an accessor does, and again after that has filled the caches. */
  private String read(int key) {
    String text = shop.texts().text(Locale.US, key);
    assertThat(shop.texts().text(Locale.US, key)).isEqualTo(text);
    assertThat(shop.texts().format(Locale.US, key)).isEqualTo(text);
    return text;
  }

  private List<String> readAll() {
    return IntStream.range(0, KEYS).mapToObj(this::read).toList();
  }

  @Test
  void eachKeyHasItsUppermostTextAndTenantsLeaveTheSharedTextsAlone() {
    Map<String, String> app = texts("compiled", key -> true);
    app.putAll(texts("app", key -> key % 5 == 0));
    overrides("app", key -> key % 5 == 0).install();
    for (int step : List.of(1, 15, 16, 17, KEYS - 1)) {
      Map<String, String> expected = new TreeMap<>(app);
      expected.putAll(texts("every" + step, key -> key % step == 0));
      assertThat(overrides("every" + step, key -> key % step == 0).callIn(this::readAll))
          .containsExactlyElementsIn(expected.values())
          .inOrder();
      assertThat(readAll()).containsExactlyElementsIn(app.values()).inOrder();
    }
  }

  @Test
  void aThreadSeesEachScopeOnlyWhileItIsTheInnermost() {
    firstKey("outer")
        .runIn(
            () -> {
              assertThat(read(0)).isEqualTo("outer 0");
              assertThat(firstKey("inner").callIn(() -> read(0))).isEqualTo("inner 0");
              assertThat(read(0)).isEqualTo("outer 0");
            });
    assertThat(read(0)).isEqualTo("compiled 0");
    assertThat(firstKey("next").callIn(() -> read(0))).isEqualTo("next 0");
  }

  @Test
  void anOpenScopeSeesEachInstallation() {
    firstKey("acme")
        .runIn(
            () -> {
              assertThat(read(1)).isEqualTo("compiled 1");
              overrides("app", key -> true).install();
              assertThat(List.of(read(0), read(1))).containsExactly("acme 0", "app 1");
              TextOverrides.uninstall(shop.translations());
              assertThat(List.of(read(0), read(1))).containsExactly("acme 0", "compiled 1");
            });
  }

  @Test
  void aScopeKeepsItsClassesApart() throws IOException {
    Shop library = compileIn(root.resolve("library"));
    TextOverrides both = firstKey("acme").plus(library.override(Locale.ROOT, "k000", "library"));
    List<String> texts = both.callIn(() -> List.of(read(0), library.texts().text(Locale.US, 0)));
    assertThat(texts).containsExactly("acme 0", "library").inOrder();
    assertThat(firstKey("acme").callIn(() -> library.texts().text(Locale.US, 0)))
        .isEqualTo("compiled 0");
  }

  @Test
  void aScopeKeepsLocalesWithTheSameHashCodeApart() {
    Locale first = new Locale("de", "DE", "abcdAa");
    Locale second = new Locale("de", "DE", "abcdBB");
    assertThat(first.hashCode()).isEqualTo(second.hashCode());
    shop.override(first, "k000", "first")
        .runIn(
            () -> {
              assertThat(shop.texts().text(first, 0)).isEqualTo("first");
              assertThat(shop.texts().text(second, 0)).isEqualTo("compiled 0");
              assertThat(shop.texts().text(first, 0)).isEqualTo("first");
            });
  }

  @Test
  void threadsWithTheSameIdKeepTheirOwnTexts() throws Exception {
    ExecutorService acme = startThreadWithSharedId();
    ExecutorService globex = startThreadWithSharedId();
    ExecutorService noTenant = startThreadWithSharedId();
    TextOverrides.Scope acmeScope = callOn(acme, firstKey("acme")::openScope);
    TextOverrides.Scope globexScope = callOn(globex, firstKey("globex")::openScope);
    assertThat(callOn(acme, () -> read(0))).isEqualTo("acme 0");
    assertThat(callOn(globex, () -> read(0))).isEqualTo("globex 0");
    assertThat(callOn(noTenant, () -> read(0))).isEqualTo("compiled 0");

    acme.submit(acmeScope::close).get();
    assertThat(callOn(globex, () -> read(0))).isEqualTo("globex 0");
    assertThat(callOn(acme, () -> read(0))).isEqualTo("compiled 0");

    globex.submit(globexScope::close).get();
    assertThat(callOn(globex, () -> read(0))).isEqualTo("compiled 0");
  }

  private ExecutorService startThreadWithSharedId() {
    ExecutorService thread =
        Executors.newSingleThreadExecutor(
            task ->
                new Thread(task) {
                  @Override
                  public long getId() {
                    return 7;
                  }
                });
    threads.add(thread);
    return thread;
  }

  private static <T> T callOn(Executor executor, Callable<T> task) throws Exception {
    // A thread that waits for a fork-join pool's own future may run the task itself.
    FutureTask<T> result = new FutureTask<>(task);
    executor.execute(result);
    return result.get(1, MINUTES);
  }

  @Test
  void aScopeThatWasLeftOpenInTheCommonPoolDoesNotReachAnotherTenant() throws Exception {
    TextOverrides acme = firstKey("acme");
    TextOverrides globex = firstKey("globex");
    Executor pool = ForkJoinPool.commonPool();
    for (int round = 0; round < 20; round++) {
      assertThat(callOn(pool, () -> globex.callIn(() -> read(0)))).isEqualTo("globex 0");
      callOn(pool, () -> List.of(acme.openScope(), read(0)));
    }
  }

  @Test
  void aScopeThatAClassLoaderOpensLeavesNothingBehind() {
    CompiledTables tables =
        CompiledApp.compileFiles(shop.root().resolve("resources"), "messages.properties");
    Map<String, byte[]> resources = CompiledApp.resources(tables);
    TextOverrides loaders = firstKey("loader");
    Texts texts = CompiledApp.load(tables, path -> loaders.callIn(() -> resources.get(path)));
    Shop other = new Shop(root, texts);
    assertThat(other.override(Locale.ROOT, "k000", "acme").callIn(() -> texts.text(Locale.US, 0)))
        .isEqualTo("acme");
    assertThat(texts.text(Locale.US, 0)).isEqualTo("compiled 0");
  }

  @Test
  void anOpenScopeDoesNotKeepAClassAliveThatItDoesNotOverride() throws IOException {
    Shop plugin = compileIn(root.resolve("plugin"));
    plugin.override(Locale.ROOT, "k000", "plugin").openScope().close();
    try (TextOverrides.Scope scope = firstKey("acme").openScope()) {
      assertThat(plugin.texts().text(Locale.US, 0)).isEqualTo("compiled 0");
      Reference<?> texts = new WeakReference<>(plugin.texts());
      plugin = null;
      assertAreFreed(List.of(texts));
    }
  }

  @Test
  void aClosedScopeKeepsNeitherItsThreadNorItsTextsAlive() throws InterruptedException {
    List<Reference<?>> used = new ArrayList<>();
    Thread thread =
        new Thread(() -> used.add(new WeakReference<>(firstKey("acme").callIn(() -> read(0)))));
    used.add(new WeakReference<>(thread));
    thread.start();
    thread.join();
    thread = null;
    assertThat(used).hasSize(2);
    assertAreFreed(used);
  }

  @Test
  void anOpenScopeDoesNotKeepEarlierInstallationsAlive() {
    firstKey("acme")
        .runIn(
            () -> {
              List<Reference<?>> replaced = new ArrayList<>();
              for (int version = 0; version < 10; version++) {
                overrides("version" + version, key -> true).install();
                replaced.add(new WeakReference<>(read(1)));
              }
              overrides("last", key -> true).install();
              assertThat(read(1)).isEqualTo("last 1");
              assertAreFreed(replaced);
            });
  }

  private static void assertAreFreed(List<Reference<?>> references) {
    // The JVM holds a thread for a moment after it has ended.
    for (int i = 0; i < 20 && !references.stream().allMatch(it -> it.refersTo(null)); i++) {
      System.gc();
    }
    assertThat(references.stream().map(Reference::get).filter(it -> it != null).toList()).isEmpty();
  }
}
