package dev.l10ngen.overrides;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests which overrides are rejected, and that readers then keep the compiled text. */
class OverrideChecksTest {
  @TempDir Path root;
  private Shop shop;

  @BeforeEach
  void compile() throws IOException {
    shop = Shop.withBundle(root);
  }

  @Test
  void aTextThatDoesNotFitIsRejectedAndTheOthersAreUsed() {
    TextOverrides overrides =
        shop.write(
                "messages_de.properties",
                "title=Geschäft\ncart={0,date} hat {1}\nbye=Bis {0}\ntitel=Neu\n")
            .load();
    overrides.install();

    assertThat(Shop.rejections(overrides))
        .containsExactly(
            "cart placeholder-mismatch", "bye placeholder-mismatch", "titel redundant-key");
    assertThat(overrides.findings().toString())
        .containsMatch("messages_de.properties:2: rejected: .*declares \"String name\"");
    assertThat(overrides.findings().toString())
        .containsMatch("Did you mean \"title\"\\? A new key needs a compile");
    assertThat(shop.text(Locale.GERMAN, "title")).isEqualTo("Geschäft");
    assertThat(shop.text(Locale.GERMAN, "cart", "Ann", 2)).isEqualTo("Ann hat 2 Artikel");
    assertThat(shop.text(Locale.GERMAN, "bye")).isEqualTo("Goodbye");
  }

  @Test
  void aChangedSignatureIsSaidToNeedACompile() {
    TextOverrides overrides =
        shop.write(
                "messages.properties",
                "bye=Bye {0}\n# l10ngen:params String name, long count\ncart={0}: {1}\n")
            .load();
    assertThat(overrides.findings()).hasSize(2);
    overrides
        .findings()
        .forEach(it -> assertThat(it.fix()).contains("A changed signature needs a compile."));
  }

  @Test
  void anAdminPageCanCheckAText() {
    OverrideFinding dropped =
        shop.override(Locale.GERMAN, "cart", "{0} hat etwas").findings().get(0);
    assertThat(dropped.isRejected()).isFalse();
    assertThat(dropped.rule()).isEqualTo("placeholder-dropped");
    assertThat(dropped.message()).isEqualTo("\"cart\" leaves out argument 1 ({1}) in de");
    assertThat(dropped.file()).isEmpty();
    assertThat(dropped.locale()).hasValue(Locale.GERMAN);
    assertThat(Shop.rejections(shop.override(Locale.GERMAN, "cart", "{0 hat")))
        .containsExactly("cart placeholder-mismatch");
    assertThat(Shop.rejections(shop.override(Locale.GERMAN, "short", "Weniger als {mindest}")))
        .containsExactly("short placeholder-mismatch");
    assertThat(shop.text(Locale.GERMAN, "cart", "Ann", 2)).isEqualTo("Ann hat 2 Artikel");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '~',
      textBlock =
          """
      title ^ <b>Shop</b>
      title ^ <script>alert(1)</script>
      title ^ <img src=x onerror=alert(1)
      title ^ <!-- Shop
      title ^ [Shop](https://example.com)
      title ^ ${validatedValue.class}
      terms ^ <a href="/terms" title="Terms" onclick="go()">the terms</a>
      terms ^ <a href="javascript:go()" title="Terms">the terms</a>
      terms ^ <a href="/terms" title="Terms">the <i>terms</i></a>
      cart  ^ {0} {1} <'scr'ipt>
      cart  ^ {1} <{0}script>
      cart  ^ {0} <{1,choice,0#script|1#script}>
      """)
  void markupThatTheBaseLacksIsRejected(String key, String text) {
    assertThat(Shop.rejections(shop.override(Locale.GERMAN, key, text)))
        .containsExactly(key + " added-markup");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '~',
      textBlock =
          """
      title ^ 1 < 2 > 0, <3 and [a] (b)
      terms ^ Lies <a href="https://example.com/de" title='AGB'>die AGB</a>
      cart  ^ {0} zahlt ${1}
      """)
  void theMarkupOfTheBaseMayBeReworded(String key, String text) {
    assertThat(shop.override(Locale.GERMAN, key, text).findings()).isEmpty();
  }

  @Test
  void aCommentCannotSilenceARejection() {
    assertThat(
            Shop.rejections(
                shop.write(
                        "messages.properties", "# l10ngen:ignore added-markup\ntitle=<b>Shop</b>\n")
                    .load()))
        .containsExactly("title added-markup");
  }

  @Test
  void theLimitsOnInputApply() throws IOException {
    assertThat(Shop.rejections(shop.override(Locale.ROOT, "cart", "{100}")))
        .containsExactly("cart placeholder-mismatch");
    Map<String, String> tooMany =
        IntStream.rangeClosed(0, 200_000)
            .boxed()
            .collect(Collectors.toMap(it -> "k" + it, it -> ""));
    assertThat(Shop.rejections(TextOverrides.of(shop.translations(), Map.of(Locale.ROOT, tooMany))))
        .containsExactly(" limit");
    try (RandomAccessFile huge =
        new RandomAccessFile(shop.folder().resolve("messages.properties").toFile(), "rw")) {
      huge.setLength((64 << 20) + 1);
    }
    assertThat(Shop.rejections(shop.load())).containsExactly("messages.properties limit");
  }

  @Test
  void aMissingFolderAndAMisnamedFileAreReported() {
    assertThat(Shop.rejections(TextOverrides.load(shop.translations(), root.resolve("none"))))
        .containsExactly("none setup");
    TextOverrides overrides =
        shop.write("mesages_de.properties", "title=Neu\n")
            .write("application.properties", "server.port=0\n")
            .load();
    assertThat(overrides.findings()).hasSize(1);
    assertThat(overrides.findings().get(0).toString())
        .contains("mesages_de.properties:1: warning: this file belongs to no table");
  }

  @Test
  void aLogLineHasNoControlCharacters() {
    assertThat(shop.override(Locale.ROOT, "a\nb\u001B[0m", "").findings().get(0).toString())
        .doesNotContainMatch("\\p{Cntrl}");
  }
}
