package dev.l10ngen.processor.cases;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.SwiftToolchain;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests usage detection and migration on the cases in {@code cases/usage}, which use keys and
 * assets in the ways that real apps do.
 */
class UsageCasesTest {
  @TempDir Path root;

  private Case of(String name) {
    return Case.of("usage/" + name, root);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unused-swift-typed-literals", "other-bundles", "unused-ignores-enum-name",
            "unused-custom-template-names",
        "unused-system-tables", "table-read-as-a-file", "redundant-key-of-a-xib",
            "same-asset-in-two-targets",
        "asset-prefix-and-accent", "complication-images"
      })
  void hasNothingToReportOrToPrune(String name) {
    Case given = of(name);
    assertThat(given.found("--sources", ".")).isEmpty();
    assertThat(given.cli().run("prune . --sources .").out()).doesNotContain("@@");

    // An unused key and an unused asset must still be reported, which proves that the check ran.
    given
        .cli()
        .writeFile("Extra/Extra.strings", "nobody = x; somebody = x;")
        .writeFile("Extra/Extra.swift", "Extra.somebody; Asset.something")
        .writeFile("Extra/S.xcassets/something.imageset/Contents.json", "{}")
        .writeFile("Extra/S.xcassets/forgotten.imageset/Contents.json", "{}");
    assertThat(given.found("--sources", "."))
        .containsExactly("unused-key en nobody", "unused-asset forgotten");
  }

  @Test
  void undefinedKeyMissed() {
    assertThat(of("undefined-key-missed").found("--sources", "."))
        .containsExactly("undefined-key Biol");
  }

  @Test
  void migrateOtherModule() {
    CliRunner.Result result = of("migrate-other-module").cli().run("migrate .");
    assertThat(result.assertSucceeded()).isEmpty();
    assertThat(result.err())
        .containsMatch("Done.swift:1:19: note: call skipped: it is in a different Swift package");
  }

  @ParameterizedTest
  @CsvSource({
    "migrate-base-and-en, Pour water, a",
    "migrate-overloaded-name, Stir Stir tea, 'a, b'"
  })
  void migratedCodeCompilesAgainstTheAccessors(String name, String printed, String names) {
    CliRunner cli = of(name).cli();
    cli.run("migrate . --write").assertSucceeded();
    assertThat(cli.readFile("Src/Pot.swift")).doesNotContain("NSLocalizedString");
    cli.writeFile("main.swift", "print(" + names + ")")
        .run("strings en.lproj -o L10n.swift")
        .assertSucceeded();
    SwiftToolchain.run(
            cli.folder(), "swiftc", "main.swift", "Src/Pot.swift", "L10n.swift", "-o", "app")
        .assertSucceeded();
    assertThat(SwiftToolchain.run(cli.folder(), "./app").assertSucceeded())
        .isEqualTo(printed + "\n");
  }
}
