package dev.l10ngen.overrides;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.testing.FileHelpers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests reloading a folder while its files are edited, broken and swapped. */
class OverrideWatcherTest {
  private static final String GERMAN = "messages_de.properties";

  @TempDir Path root;
  private Shop shop;
  private final BlockingQueue<TextOverrides> versions = new LinkedBlockingQueue<>();

  @BeforeEach
  void compile() throws IOException {
    shop = Shop.withBundle(root);
  }

  private OverrideWatcher watch(Path folder) {
    return TextOverrides.watch(
        List.of(shop.translations()), folder, Duration.ofMillis(10), versions::add);
  }

  private TextOverrides installNext() throws InterruptedException {
    TextOverrides next = versions.poll(60, TimeUnit.SECONDS);
    assertThat(next).isNotNull();
    next.install();
    return next;
  }

  private String title() {
    return shop.text(Locale.GERMAN, "title");
  }

  @Test
  void anEditANewFileAndADeletionShow() throws Exception {
    try (OverrideWatcher watcher = watch(shop.write(GERMAN, "title=Eins\n").folder())) {
      installNext();
      assertThat(title()).isEqualTo("Eins");

      shop.write(GERMAN, "title=Zwei");
      installNext();
      assertThat(title()).isEqualTo("Zwei");

      shop.write("messages_fr.properties", "title=Trois\n");
      installNext();
      assertThat(shop.text(Locale.FRENCH, "title")).isEqualTo("Trois");

      Files.delete(shop.folder().resolve(GERMAN));
      installNext();
      assertThat(title()).isEqualTo("Laden");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "title=Ei",
        "title=Eins\nbye=Tsch",
        "title=Zw",
        "bye=Ade\ntitle=Zwei \\",
        "title=Zwei\n<<<<<<< HEAD\n"
      })
  void aHalfWrittenOrBrokenFileKeepsItsTextsWhileOthersChange(String content) throws Exception {
    try (OverrideWatcher watcher =
        watch(shop.write(GERMAN, "title=Eins\nbye=Tschüss\n").folder())) {
      installNext();
      shop.write(GERMAN, content);
      assertThat(Shop.rejections(installNext())).containsExactly(GERMAN + " syntax");
      shop.write("messages_fr.properties", "title=Trois\n");
      installNext();
      assertThat(title()).isEqualTo("Eins");
      assertThat(shop.text(Locale.GERMAN, "bye")).isEqualTo("Tschüss");
      assertThat(shop.text(Locale.FRENCH, "title")).isEqualTo("Trois");

      shop.write(GERMAN, "title=Zwei\n");
      assertThat(installNext().findings()).isEmpty();
      assertThat(title()).isEqualTo("Zwei");
    }
  }

  @Test
  void aFileThatEndsInsideACharacterChangesNothing() {
    byte[] whole = "bye=Ade\ntitle=Geschä".getBytes(UTF_8);
    FileHelpers.write(shop.folder().resolve(GERMAN), Arrays.copyOf(whole, whole.length - 1));
    assertThat(Shop.rejections(shop.load())).containsExactly(GERMAN + " syntax");
  }

  /**
   * Kubernetes links each file into the hidden folder {@code ..data}, which is a link that it
   * replaces.
   */
  @Test
  void aSwappedLinkShowsThoughSizeAndTimeAreTheSame() throws Exception {
    Path folder =
        shop.write("..one/" + GERMAN, "title=Eins\n")
            .write("..two/" + GERMAN, "title=Zwei\n")
            .folder();
    Files.setLastModifiedTime(
        folder.resolve("..two/" + GERMAN),
        Files.getLastModifiedTime(folder.resolve("..one/" + GERMAN)));
    Files.createSymbolicLink(folder.resolve("..data"), Path.of("..one"));
    Files.createSymbolicLink(folder.resolve(GERMAN), Path.of("..data", GERMAN));
    try (OverrideWatcher watcher = watch(folder)) {
      installNext();
      assertThat(title()).isEqualTo("Eins");
      Files.move(
          Files.createSymbolicLink(folder.resolve("..next"), Path.of("..two")),
          folder.resolve("..data"),
          StandardCopyOption.ATOMIC_MOVE);
      installNext();
      assertThat(title()).isEqualTo("Zwei");
    }
  }

  @Test
  void aFolderThatDisappearsKeepsItsTextsUntilItIsBack() throws Exception {
    Path link =
        Files.createSymbolicLink(
            root.resolve("current"),
            shop.write("one/" + GERMAN, "title=Eins\n").folder().resolve("one"));
    try (OverrideWatcher watcher = watch(link)) {
      installNext();
      Files.delete(link);
      assertThat(Shop.rejections(installNext())).containsExactly("current setup");
      assertThat(title()).isEqualTo("Eins");
      Files.createSymbolicLink(
          link, shop.write("two/" + GERMAN, "title=Zwei\n").folder().resolve("two"));
      installNext();
      assertThat(title()).isEqualTo("Zwei");
    }
  }

  @Test
  void closingEndsTheThread() throws Exception {
    OverrideWatcher watcher = watch(shop.folder());
    Thread thread =
        Thread.getAllStackTraces().keySet().stream()
            .filter(it -> it.getName().endsWith(shop.folder().toString()))
            .findFirst()
            .orElseThrow();
    watcher.close();
    thread.join(60_000);
    assertThat(thread.isAlive()).isFalse();
  }
}
