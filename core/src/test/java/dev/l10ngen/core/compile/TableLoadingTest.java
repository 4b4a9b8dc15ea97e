package dev.l10ngen.core.compile;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Locale.FRENCH;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.l10ngen.core.testing.CompiledApp;
import dev.l10ngen.runtime.Texts;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests how the runtime loads and caches compiled tables, and how it reports invalid ones. */
class TableLoadingTest {
  private static final String FOLDER = "META-INF/l10ngen/com.example.L10n/";
  private static final String LOCALES = FOLDER + "locales.bin";
  private static final String FR = FOLDER + "fr.bin";

  private final CompiledApp app =
      new CompiledApp()
          .text("en", "a", "Hello")
          .text("fr", "a", "Bonjour")
          .plural("en", "b", "one=%d apple", "other=%d apples")
          .plural("fr", "b", "one=%d pomme", "other=%d pommes");
  private final CompiledTables compiled = app.compile();
  private final Map<String, byte[]> resources = CompiledApp.resources(compiled);
  private final List<String> read = new CopyOnWriteArrayList<>();
  private final Texts texts =
      CompiledApp.load(
          compiled,
          path -> {
            read.add(path);
            return resources.get(path);
          });

  @Test
  void aTableIsReadOnceAndOnlyWhenNeeded() {
    texts.message(1, 2);
    assertThat(read).isEmpty();
    texts.translations().bestLocale("fr");
    assertThat(read).containsExactly(LOCALES);
    texts.text(FRENCH, 0);
    texts.message(1, 2).format(Locale.CANADA_FRENCH);
    assertThat(read).containsExactly(LOCALES, FR);
  }

  @Test
  void anAbsentTableIsNamedAndTriedAgain() {
    byte[] table = resources.remove(FR);
    assertThat(failure()).contains(FR + " is missing");
    resources.put(FR, table);
    assertThat(texts.text(FRENCH, 0)).isEqualTo("Bonjour");
  }

  @Test
  void everyTruncationIsNoticed() {
    byte[] table = resources.get(FR);
    for (int length = 0; length < table.length; length++) {
      resources.put(FR, Arrays.copyOf(table, length));
      assertThat(failure()).contains(FR + " is truncated");
    }
  }

  @Test
  void everyFlippedBitIsNoticed() {
    byte[] table = resources.get(FR);
    for (int bit = 0; bit < 8 * table.length; bit++) {
      table[bit / 8] ^= (byte) (1 << (bit % 8));
      // Each version only adds to the one before, so a table that claims an earlier one is read as
      // before.
      if (!List.of(1, 2).contains(ByteBuffer.wrap(table).getInt(4))) {
        assertThat(failure())
            .containsMatch(bit / 8 < 16 ? "damaged|version|truncated" : "is damaged");
      }
      table[bit / 8] ^= (byte) (1 << (bit % 8));
    }
  }

  @Test
  void aTableOfAnotherBuildIsRejected() {
    resources.putAll(CompiledApp.resources(app.text("en", "0 comes first", "New").compile()));
    assertThat(failure()).contains("is from a different build");
  }

  @Test
  void aTableOfAnotherLocaleIsRejected() {
    resources.put(FR, resources.get(FOLDER + "en.bin"));
    assertThat(failure()).contains("is a copy of en.bin");
  }

  @Test
  void aNewerFormatAsksForANewerRuntime() {
    ByteBuffer.wrap(resources.get(FR)).putInt(4, 4);
    assertThat(failure()).contains("has format version 4, and this runtime reads up to version 3");
  }

  @Test
  void aNamedModuleNeedOpenNothing(@TempDir Path module) throws Exception {
    Path descriptor = Files.writeString(module.resolve("module-info.java"), "module app {}");
    Path source =
        Files.writeString(module.resolve("L10n.java"), "package com.example; class L10n {}");
    String[] arguments = {
      "-proc:none", "-d", module.toString(), descriptor.toString(), source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isEqualTo(0);
    Files.createDirectories(module.resolve(FOLDER));
    Files.write(module.resolve(FR), resources.get(FR));
    Files.write(module.resolve(LOCALES), resources.get(LOCALES));
    Configuration configuration =
        ModuleLayer.boot()
            .configuration()
            .resolve(ModuleFinder.of(module), ModuleFinder.of(), Set.of("app"));
    ModuleLayer layer = ModuleLayer.boot().defineModulesWithOneLoader(configuration, null);
    Class<?> owner = layer.findLoader("app").loadClass(CompiledApp.CLASS_NAME);
    assertThat(owner.getModule().getName()).isEqualTo("app");
    assertThat(CompiledApp.load(compiled, owner).text(FRENCH, 0)).isEqualTo("Bonjour");
  }

  @Test
  void aMillionLocalesAreNotKept() {
    List<WeakReference<Locale>> sample = new ArrayList<>();
    for (int i = 0; i < 1_000_000; i++) {
      // Use the constructor, because the JDK caches the locales that its factory methods create.
      Locale locale = new Locale("fr", "", "v" + (1_000_000 + i));
      assertThat(texts.text(locale, 0)).isEqualTo("Bonjour");
      if (i % 100 == 0) {
        sample.add(new WeakReference<>(locale));
      }
    }
    System.gc();
    assertThat(sample.stream().filter(locale -> locale.get() != null).count()).isAtMost(512);
    assertThat(read).containsExactly(LOCALES, FR);
    assertThat(texts.text(Locale.ENGLISH, 0)).isEqualTo("Hello");
  }

  @Test
  void threadsThatStartTogetherAndCrowdTheCacheGetTheirOwnTexts() throws Exception {
    int threads = 8;
    CyclicBarrier start = new CyclicBarrier(threads);
    Callable<Void> reader =
        () -> {
          start.await();
          for (int i = 0; i < 6000; i++) {
            boolean french = i % 2 == 0;
            Locale locale = new Locale(french ? "fr" : "en", "", "v" + (10_000 + i % 2000));
            int count = 2 + i % 900;
            assertThat(texts.format(locale, 1, count))
                .isEqualTo(count + (french ? " pommes" : " apples"));
          }
          return null;
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<Void> result : pool.invokeAll(Collections.nCopies(threads, reader))) {
        result.get();
      }
    } finally {
      pool.shutdown();
    }
    assertThat(read).containsExactly(LOCALES, FR, FOLDER + "en.bin");
  }

  @ParameterizedTest
  @ValueSource(strings = {"locales.bin", "keys.bin", "fr.bin"})
  @Timeout(60)
  void aThreadWaitsForAFileThatAnotherIsReading(String name) throws Exception {
    Semaphore gate = new Semaphore(0);
    Texts slow =
        CompiledApp.load(
            compiled,
            path -> {
              read.add(path);
              if (path.equals(FOLDER + name)) {
                gate.acquireUninterruptibly();
              }
              return resources.get(path);
            });
    Callable<String> reader = () -> slow.translations().tables().get(0).format(FRENCH, "a");
    FutureTask<String> first = new FutureTask<>(reader);
    FutureTask<String> second = new FutureTask<>(reader);
    runUntilItWaits(first);
    runUntilItWaits(second);
    gate.release(2);
    assertThat(first.get()).isEqualTo("Bonjour");
    assertThat(second.get()).isEqualTo("Bonjour");
    assertThat(read).containsExactly(LOCALES, FOLDER + "keys.bin", FR);
  }

  private static void runUntilItWaits(Runnable task) throws InterruptedException {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    while (thread.getState() == Thread.State.RUNNABLE) {
      Thread.sleep(1);
    }
  }

  private String failure() {
    return assertThrows(IllegalStateException.class, () -> texts.text(FRENCH, 0)).getMessage();
  }
}
