package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.Cli;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Plists;
import dev.l10ngen.processor.testing.Prerequisites;
import dev.l10ngen.processor.testing.Run;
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
      "old.banner" = "Old"; // and so does this
      \t"kept"="Kept" ;

      /* Stays. */
      "also.kept" = "Too"; "old_menu" = "Two
      lines";
      """;
  private static final String PRUNED =
      """
      /* Copyright Acme */

      // MARK: Shop
      \t"kept"="Kept" ;

      /* Stays. */
      "also.kept" = "Too";\s
      """;

  private Cli cli;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    cli =
        new Cli(folder)
            .file("a.swift", "L10n.kept; L10n.Also.kept")
            .file("en.lproj/Localizable.strings", STRINGS);
  }

  private String prune(String... more) {
    Cli.Result result = cli.run("prune . --sources . --write", (Object[]) more);
    result.succeeded();
    return result.err();
  }

  @Test
  void printsAPatchAndWritesOnlyWhenAsked() {
    Prerequisites.requireTool("git");
    Cli.Result result = cli.run("prune . --sources .");
    assertThat(result.err()).isEqualTo("Keys that --write would remove: 2. Files: 1.\n");
    assertThat(cli.read("en.lproj/Localizable.strings")).isEqualTo(STRINGS);
    Run.of(cli.file("patch", result.succeeded()).folder(), "git", "apply", "patch").succeeded();
    assertThat(cli.read("en.lproj/Localizable.strings")).isEqualTo(PRUNED);
    assertThat(cli.run("prune .").failed(2)).contains("--sources");
  }

  @Test
  void keepsTheEncodingAndTheLineEndsOfEveryLocale() {
    Path german = cli.folder().resolve("de.lproj/Localizable.strings");
    Disk.write(
        german,
        (STRINGS + "surplus = Weg;\n").replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
    prune();
    assertThat(Disk.bytes(german))
        .isEqualTo(PRUNED.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
    assertThat(prune()).contains("Keys removed: 0.");
  }

  @Test
  void removesFromAStringsDict() {
    String kept = Plists.plural("kept", "<![CDATA[</dict>]]>");
    String old =
        "  <!-- Why --> "
            + Plists.plural("old.count", "%#@n@", Plists.variable("n", "d", "other=%d"))
            + " <!-- so -->";
    cli.file(
        "en.lproj/Localizable.stringsdict", Plists.plist("<!-- Heading -->\n", old, kept, old));
    prune();
    assertThat(cli.read("en.lproj/Localizable.stringsdict"))
        .isEqualTo(Plists.plist("<!-- Heading -->\n", kept));
  }

  @ParameterizedTest
  @CsvSource({"x1 k1 k2, k1 k2", "k1 x1 k2, k1 k2", "k1 k2 x1 x2, k1 k2", "x1 k1 x2, k1"})
  void removesFromACatalog(String before, String after) {
    Function<String, String> catalog =
        keys ->
            Plists.catalog(
                Stream.of(keys.split(" "))
                    .map(key -> "'" + key + "' : {'comment': '} \\' {'}")
                    .toArray(String[]::new));
    cli.file("Push.xcstrings", catalog.apply(before)).file("b.swift", "Push.k1; Push.k2");
    prune();
    assertThat(cli.read("Push.xcstrings")).isEqualTo(catalog.apply(after));
  }

  @Test
  void removesNothingThatItIsUnsureOf() {
    String german = "\"Live text\" = Lebt;\n\"also.kpet\" = Auch;\nkept = Da;\n";
    String server = "a1 = x; a2 = x; a3 = x; a4 = x; a5 = x;";
    cli.file("de.lproj/Localizable.strings", german)
        .file("b.swift", "NSLocalizedString(\"Live text\", comment: \"\")")
        .file("web/page.js", "show('old_menu')")
        .file("Server/Codes.strings", server)
        .file("Mail/en.lproj/Mail.strings", "unsent = x;")
        .file("Mail/fr.lproj/Mail.strings", "unsent = ");
    String said = prune("--ignore", "old.*");
    assertThat(said).contains("Keys removed: 0. Files: 0.");
    assertThat(said).contains("it may be meant for \"also.kept\"");
    assertThat(said).contains("the code names none of its 5");
    assertThat(said).contains("the table \"Mail\" is left as it is");
  }
}
