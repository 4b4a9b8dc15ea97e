package dev.l10ngen.overrides;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.l10ngen.core.testing.FileHelpers;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.ResourceBundle;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests who sees which override, and through which part of the runtime. */
class TextOverridesTest {
  @TempDir Path root;
  private Shop shop;

  @BeforeEach
  void compile() throws IOException {
    shop = Shop.withBundle(root);
  }

  @Test
  void overridesTakeEffectWhenInstalledAndEndWhenUninstalled() {
    TextOverrides overrides =
        shop.write("messages_de.properties", "cart=Im Korb von {0}: {1}\n").load();
    assertThat(overrides.findings()).isEmpty();
    assertThat(shop.text(Locale.GERMANY, "cart", "Ann", 1200)).isEqualTo("Ann hat 1.200 Artikel");

    overrides.install();
    assertThat(shop.text(Locale.GERMANY, "cart", "Ann", 1200)).isEqualTo("Im Korb von Ann: 1.200");
    assertThat(shop.text(Shop.SWISS, "cart", "Ann", 1200))
        .isEqualTo(
            new MessageFormat("Im Korb von {0}: {1}", Shop.SWISS)
                .format(new Object[] {"Ann", 1200}));
    assertThat(shop.table().formatHtml(Locale.GERMAN, "cart", "<b>", 1))
        .isEqualTo("Im Korb von &lt;b&gt;: 1");
    assertThat(shop.table().asResourceBundle(Locale.GERMAN).getString("cart"))
        .isEqualTo("Im Korb von {0}: {1}");
    assertThat(shop.text(Locale.GERMANY, "title")).isEqualTo("Laden");
    assertThat(shop.text(Locale.US, "cart", "Ann", 2)).isEqualTo("Ann has 2 items");

    TextOverrides.uninstall(shop.translations());
    assertThat(shop.text(Locale.GERMANY, "cart", "Ann", 2)).isEqualTo("Ann hat 2 Artikel");
  }

  @Test
  void aRootOverrideReachesOnlyTheReadersWithoutATranslation() {
    shop.write("messages.properties", "title=Store\nbye=See you\n").load().install();
    assertThat(shop.text(Locale.GERMAN, "title")).isEqualTo("Laden");
    assertThat(shop.text(Locale.GERMAN, "bye")).isEqualTo("See you");
    assertThat(shop.text(Locale.KOREAN, "title")).isEqualTo("Store");
  }

  @Test
  void aNewLocaleIsListedAndMatched() {
    assertThat(shop.translations().bestLocale("fr-CA, de;q=0.5")).isEqualTo(Locale.GERMAN);
    shop.write("messages_fr.properties", "title=Boutique\n").load().install();

    assertThat(shop.translations().locales())
        .containsExactly(Locale.ENGLISH, Locale.GERMAN, Locale.FRENCH)
        .inOrder();
    assertThat(shop.translations().bestLocale("fr-CA, de;q=0.5")).isEqualTo(Locale.FRENCH);
    assertThat(shop.text(Locale.CANADA_FRENCH, "title")).isEqualTo("Boutique");
    assertThat(shop.text(Locale.CANADA_FRENCH, "bye")).isEqualTo("Goodbye");
  }

  @Test
  void aLookupWithoutArgumentsGetsTheOverrideAsItIsWritten() {
    shop.override(Locale.ROOT, "short", "It''s {min} at least").install();
    assertThat(shop.table().resolve(Locale.US, "short")).isEqualTo("It''s {min} at least");
    assertThat(shop.table().resolve(Locale.US, "short", "name")).isEqualTo("It's {min} at least");
  }

  @Test
  void aTenantLiesOverTheAppOnItsOwnThreadOnly() throws Exception {
    shop.write("messages_de.properties", "title=Geschäft\nbye=Tschüss\n").load().install();
    TextOverrides acme =
        shop.override(Locale.GERMAN, "title", "Acme")
            .plus(shop.override(Locale.ROOT, "bye", "Later"))
            .plus(shop.override(Locale.ITALIAN, "bye", "Ciao"));

    try (TextOverrides.Scope scope = acme.openScope()) {
      assertThat(shop.text(Locale.GERMAN, "title")).isEqualTo("Acme");
      assertThat(shop.text(Locale.GERMAN, "bye")).isEqualTo("Tschüss");
      assertThat(shop.text(Locale.US, "bye")).isEqualTo("Later");
      assertThat(shop.translations().bestLocale("it")).isEqualTo(Locale.ITALIAN);
      assertThat(
              CompletableFuture.supplyAsync(
                      () -> shop.text(Locale.GERMAN, "title"), task -> new Thread(task).start())
                  .get())
          .isEqualTo("Geschäft");
      TextOverrides captured = TextOverrides.current();
      assertThat(
              CompletableFuture.supplyAsync(
                      () -> captured.callIn(() -> shop.text(Locale.GERMAN, "title")))
                  .get())
          .isEqualTo("Acme");
      assertThat(
              shop.override(Locale.ROOT, "terms", "Other")
                  .callIn(() -> shop.text(Locale.GERMAN, "title")))
          .isEqualTo("Geschäft");
      assertThat(
              assertThrows(
                  Exception.class,
                  () ->
                      CompletableFuture.runAsync(scope::close, task -> new Thread(task).start())
                          .get()))
          .hasMessageThat()
          .contains("the thread that opened it");

      TextOverrides.uninstall(shop.translations());
      assertThat(shop.text(Locale.GERMAN, "title")).isEqualTo("Acme");
      assertThat(shop.text(Locale.GERMAN, "bye")).isEqualTo("Later");
    }
    assertThat(shop.text(Locale.GERMAN, "title")).isEqualTo("Laden");
    assertThat(shop.translations().bestLocale("it")).isEqualTo(Locale.ENGLISH);
  }

  @Test
  void aScopeEndsWhenItsCodeThrows() {
    assertThrows(
        IllegalArgumentException.class,
        () -> shop.override(Locale.ROOT, "bye", "Later").runIn(() -> shop.text(Locale.US, "none")));
    assertThat(shop.text(Locale.US, "bye")).isEqualTo("Goodbye");
  }

  @Test
  void aTestCanAskForKeysAndArguments() {
    TextOverrides.showingKeys(shop.translations())
        .runIn(
            () -> {
              assertThat(shop.text(Locale.GERMANY, "cart", "Ann", 1200))
                  .isEqualTo("cart(Ann, 1200)");
              assertThat(shop.text(Locale.GERMANY, "title")).isEqualTo("title");
              assertThat(shop.table().resolve(Locale.US, "short")).isEqualTo("short");
              assertThat(shop.table().resolve(Locale.US, "cart")).isEqualTo("cart");
            });
  }

  @Test
  void theFirstEntryOfTheClassPathThatHasAFileCounts() throws IOException {
    FileHelpers.write(root.resolve("classes/texts/messages_de.properties"), "title=Ordner\n");
    Path jar = root.resolve("a library.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("texts/"));
      for (String name : List.of("messages_de", "messages_fr", "acme/messages_it")) {
        out.putNextEntry(new JarEntry("texts/" + name + ".properties"));
        out.write("title=Jar\n".getBytes(UTF_8));
      }
    }
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {root.resolve("classes").toUri().toURL(), jar.toUri().toURL()}, null)) {
      Thread.currentThread().setContextClassLoader(loader);
      TextOverrides.loadFromClassPath(shop.translations(), "/texts/").install();
      assertThat(Shop.rejections(TextOverrides.loadFromClassPath(shop.translations(), "none")))
          .containsExactly("none setup");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
    assertThat(shop.text(Locale.GERMAN, "title")).isEqualTo("Ordner");
    assertThat(shop.text(Locale.FRENCH, "title")).isEqualTo("Jar");
    assertThat(shop.text(Locale.ITALIAN, "title")).isEqualTo("Shop");
  }

  @Test
  void filesAreFoundInTheTablesOwnFolderAndInNoOther(@TempDir Path other) throws IOException {
    Shop app =
        Shop.compile(
            other,
            "app/gui/messages.properties app/mail/messages.properties",
            "app/gui/messages.properties",
            "title=Window\n",
            "app/mail/messages.properties",
            "title=Subject\n");
    app.write("mail/messages.properties", "title=Re\n")
        .write("acme/messages.properties", "title=Acme\n");
    app.load().install();
    assertThat(
            app.translations().tables().stream().map(it -> it.format(Locale.US, "title")).toList())
        .containsExactly("Window", "Re");

    shop.write("tenants/acme/messages.properties", "title=Acme\n").load().install();
    assertThat(shop.text(Locale.US, "title")).isEqualTo("Shop");
  }

  /**
   * The expected texts are those of {@code ResourceBundle}, for files into which the overrides are
   * merged.
   */
  @Test
  void readersGetWhatMergedFilesWouldGiveThem() throws IOException {
    List<String> suffixes =
        List.of(
            "", "_en", "_en_GB", "_de", "_de_AT", "_pt", "_pt_BR", "_zh", "_zh_TW", "_fr_FR_acme");
    Random random = new Random(7);
    for (int round = 0; round < 60; round++) {
      Path folder = root.resolve("round" + round);
      Map<String, String> merged = new HashMap<>();
      for (String layer : List.of("resources", "app", "tenant")) {
        Files.createDirectories(folder.resolve(layer));
        for (String suffix : suffixes) {
          boolean isRoot = layer.equals("resources") && suffix.isEmpty();
          String content =
              IntStream.range(0, 6)
                  .filter(key -> isRoot || random.nextInt(3) == 0)
                  .mapToObj(key -> "k" + key + "=" + layer + suffix + key + "\n")
                  .collect(Collectors.joining());
          if (isRoot || random.nextBoolean()) {
            FileHelpers.write(
                folder.resolve(layer + "/messages" + suffix + ".properties"), content);
            FileHelpers.write(
                folder.resolve("merged/messages" + suffix + ".properties"),
                merged.merge(suffix, content, String::concat));
          }
        }
      }
      Shop app = Shop.compile(folder, "messages.properties");
      TextOverrides.load(app.translations(), folder.resolve("app")).install();
      try (URLClassLoader loader =
              new URLClassLoader(new URL[] {folder.resolve("merged").toUri().toURL()}, null);
          TextOverrides.Scope scope =
              TextOverrides.load(app.translations(), folder.resolve("tenant")).openScope()) {
        for (String tag :
            "en en-GB en-US de de-AT de-CH pt pt-BR zh-CN zh-TW zh-Hant-TW fr fr-FR-x-lvariant-acme ko"
                .split(" ")) {
          Locale locale = Locale.forLanguageTag(tag);
          ResourceBundle expected =
              ResourceBundle.getBundle(
                  "messages",
                  locale,
                  loader,
                  ResourceBundle.Control.getNoFallbackControl(
                      ResourceBundle.Control.FORMAT_PROPERTIES));
          for (String key : expected.keySet()) {
            assertWithMessage("%s in round %s", tag, round)
                .that(app.text(locale, key))
                .isEqualTo(expected.getString(key));
          }
        }
      }
    }
  }
}
