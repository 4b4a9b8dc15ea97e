package dev.l10ngen.processor.cases;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.CheckCommandRunner;
import dev.l10ngen.processor.testing.CliRunner;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests {@code prune} on the cases in {@code cases/prune}, each of which has the shape of a real
 * project.
 */
class PruneCasesTest {
  @TempDir Path root;

  private CliRunner copyOf(String name) {
    return new CliRunner(
        FileHelpers.copyFolder(
            Prerequisites.projectRoot().resolve("processor/src/test/resources/cases/prune/" + name),
            root.resolve("app")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unread-files",
        "jsf-el-conditional",
        "eclipse-percent-key",
        "netbeans-module-keys",
        "key-reference",
        "gwt-plural",
        "spring-codes",
        "small-table-pruned",
        "firebase-keys",
        "android-build-and-library",
        "android-keep-wildcard",
        "lint-xml",
        "android-public",
        "swift-regex",
        "multiline-trailing-space",
        "swiftgen-name-with-placeholder"
      })
  void removesAndReportsNoLiveKey(String name) {
    CliRunner cli = copyOf(name);
    assertThat(cli.run("prune . --sources .").assertSucceeded()).isEmpty();
    assertThat(CheckCommandRunner.findingSummaries(cli, "--sources", ".").toString())
        .doesNotContainMatch("unused-key|redundant-key|undefined-key");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unread-files",
        "jsf-el-conditional",
        "eclipse-percent-key",
        "netbeans-module-keys",
        "key-reference",
        "firebase-keys",
        "android-keep-wildcard",
        "lint-xml",
        "android-public",
        "swift-regex",
        "multiline-trailing-space",
        "swiftgen-name-with-placeholder"
      })
  void findsTheUsesRatherThanGivingUp(String name) {
    assertThat(CheckCommandRunner.namesWithNoUseFound(copyOf(name), "--sources", ".")).isEmpty();
  }

  @Test
  void aSmallTableStaysWhenTheSourcesHaveNoCode() {
    CliRunner cli = copyOf("small-table-pruned").writeFile("docs/index.md", "Nothing here.");
    assertThat(cli.run("prune . --sources docs").assertSucceeded()).isEmpty();
    assertThat(CheckCommandRunner.namesWithNoUseFound(cli, "--sources", "docs"))
        .containsExactly("colour.red", "colour.green", "colour.blue");
  }

  @Test
  void aPluralFormIsNotRedundantWithoutSourcesEither() {
    assertThat(CheckCommandRunner.findingSummaries(copyOf("gwt-plural"))).isEmpty();
  }

  @Test
  void removesEveryProductOfAnAndroidString() {
    CliRunner cli = copyOf("android-product");
    cli.run("prune . --sources . --write").assertSucceeded();
    assertThat(cli.readFile("res/values/strings.xml")).doesNotContain("gone_key");
    assertThat(cli.readFile("res/values/strings.xml")).contains("used_c");
  }

  @ParameterizedTest
  @CsvSource({"prune . --sources . --write, cancel", "format ., cancel title"})
  void theJdkFindsEveryRemainingKeyAfterAByteOrderMark(String command, String keys)
      throws IOException {
    CliRunner cli = copyOf("byte-order-mark");
    cli.run(command).assertSucceeded();
    ResourceBundle bundle = load(cli, "messages.properties");
    assertThat(bundle.keySet().stream().filter(it -> !it.startsWith("\uFEFF")).toList())
        .containsExactlyElementsIn(keys.split(" "));
    assertThat(bundle.getString("cancel")).isEqualTo("Cancel");
  }

  @Test
  void keepsLatin1() {
    CliRunner cli = copyOf("latin1");
    cli.run("prune . --sources . --write").assertSucceeded();
    assertThat(FileHelpers.readBytes(cli.folder().resolve("messages_de.properties")))
        .isEqualTo("shop.one=K\u00e4se\n".getBytes(ISO_8859_1));
    assertThat(cli.readFile("messages.properties")).doesNotContain("shop.old");
  }

  @Test
  void migrateLeavesARegexLiteralAlone() {
    String regex = "let r = #/NSLocalizedString(\"k.first\", comment: \"\")/#\n";
    CliRunner cli = copyOf("swift-regex").writeFile("b.swift", regex);
    cli.run("migrate . --write").assertSucceeded();
    assertThat(cli.readFile("b.swift")).isEqualTo(regex);
    assertThat(cli.readFile("a.swift"))
        .contains(
            "if s.contains(/https?:\\/\\//) { show(L10n.K.link) }\nlet r = #/api/*/#\nlet d = L10n.K.later");
  }

  private static ResourceBundle load(CliRunner cli, String file) throws IOException {
    try (InputStream in = Files.newInputStream(cli.folder().resolve(file))) {
      return new PropertyResourceBundle(in);
    }
  }
}
