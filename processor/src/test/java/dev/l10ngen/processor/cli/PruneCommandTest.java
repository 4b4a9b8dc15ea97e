package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.PluralFileFixtures;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import dev.l10ngen.processor.testing.CliRunner;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PruneCommandTest {
  private static final String STRINGS =
      """
      /* Copyright Acme */

      // MARK: Shop
      /* Goes with its key. */
      "oldBanner" = "Old"; // and so does this
      \t"kept"="Kept" ;

      one = 1; two = 2;
      /* Stays. */
      "also.kept" = "Too"; "lastMenu" = "Two
      lines";
      """;
  private static final String PRUNED =
      """
      /* Copyright Acme */

      // MARK: Shop
      \t"kept"="Kept" ;

      one = 1; two = 2;
      /* Stays. */
      "also.kept" = "Too";\s
      """;

  private CliRunner cli;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    cli =
        new CliRunner(folder)
            .writeFile("a.swift", "L10n.kept; L10n.Also.kept; L10n.one; L10n.two")
            .writeFile("en.lproj/Localizable.strings", STRINGS);
  }

  private String prune(String... more) {
    CliRunner.Result result = cli.run("prune . --sources . --write", (Object[]) more);
    result.assertSucceeded();
    return result.err();
  }

  @Test
  void printsAPatchAndWritesOnlyWhenAsked() {
    Prerequisites.requireTool("git");
    CliRunner.Result result = cli.run("prune . --sources .");
    assertThat(result.err()).isEqualTo("Keys that --write would remove: 2. Files: 1.\n");
    assertThat(cli.readFile("en.lproj/Localizable.strings")).isEqualTo(STRINGS);
    ProcessResult.execute(
            cli.writeFile("patch", result.assertSucceeded()).folder(), "git", "apply", "patch")
        .assertSucceeded();
    assertThat(cli.readFile("en.lproj/Localizable.strings")).isEqualTo(PRUNED);
    assertThat(cli.run("prune .").assertFailed(2)).contains("--sources");
  }

  @Test
  void keepsTheEncodingAndTheLineEndsOfEveryLocale() {
    Path german = cli.folder().resolve("de.lproj/Localizable.strings");
    FileHelpers.write(
        german,
        (STRINGS + "surplus = Weg;\n").replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
    prune();
    assertThat(FileHelpers.readBytes(german))
        .isEqualTo(PRUNED.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
    assertThat(prune()).contains("Keys removed: 0.");
  }

  @Test
  void removesFromAStringsDict() {
    String kept = PluralFileFixtures.plural("kept", "<![CDATA[</dict>]]>");
    String old =
        "  <!-- Why --> "
            + PluralFileFixtures.plural(
                "oldCount", "%#@n@", PluralFileFixtures.variable("n", "d", "other=%d"))
            + " <!-- so -->";
    cli.writeFile(
        "en.lproj/Localizable.stringsdict",
        PluralFileFixtures.plist("<!-- Heading -->\n", old, kept, old));
    prune("--remove", "old*");
    assertThat(cli.readFile("en.lproj/Localizable.stringsdict"))
        .isEqualTo(PluralFileFixtures.plist("<!-- Heading -->\n", kept));
  }

  @ParameterizedTest
  @CsvSource({"x1 k1 k2, k1 k2", "k1 x1 k2, k1 k2", "k1 k2 x1 x2, k1 k2", "x1 k1 x2, k1"})
  void removesFromACatalog(String before, String after) {
    Function<String, String> catalog =
        keys ->
            PluralFileFixtures.stringCatalog(
                Stream.of(keys.split(" "))
                    .map(key -> "'" + key + "' : {'comment': '} \\' {'}")
                    .toArray(String[]::new));
    cli.writeFile("Push.xcstrings", catalog.apply(before)).writeFile("b.swift", "Push.k1; Push.k2");
    prune("--remove", "x?");
    assertThat(cli.readFile("Push.xcstrings")).isEqualTo(catalog.apply(after));
  }

  @Test
  void removesNothingThatItIsUnsureOf() {
    String german = "\"Live text\" = Lebt;\n\"also.kpet\" = Auch;\nkept = Da;\n";
    String server = "a1 = x; a2 = x; a3 = x; a4 = x; a5 = x;";
    cli.writeFile("de.lproj/Localizable.strings", german)
        .writeFile("b.swift", "NSLocalizedString(\"Live text\", comment: \"\")")
        .writeFile("web/page.js", "show('lastMenu')")
        .writeFile("Server/Codes.strings", server)
        .writeFile("Mail/en.lproj/Mail.strings", "unsent = x;")
        .writeFile("Mail/fr.lproj/Mail.strings", "unsent = ");
    String stderr = prune("--ignore", "old*");
    assertThat(stderr).contains("Keys removed: 0. Files: 0.");
    assertThat(stderr).contains("it may be a misspelling of \"also.kept\"");
    assertThat(stderr).containsMatch("no use found for .*\"a1\", \"a2\"");
    assertThat(stderr)
        .contains("the table \"Mail\" is skipped because one of its files cannot be read");
  }
}
