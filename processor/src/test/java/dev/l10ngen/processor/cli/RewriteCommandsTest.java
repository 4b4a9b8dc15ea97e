package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.PluralFileFixtures;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.ObjectiveCToolchain;
import dev.l10ngen.processor.testing.SwiftToolchain;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the {@code format} and {@code migrate} commands, which rewrite existing files. */
class RewriteCommandsTest {
  private static final String STRINGS =
      """
      "title" = "Shop";
      "apples.count" = "%@ has %d apples";
      "price" = "%.1f each";
      "sale" = "20%% off";
      """;
  private static final String BEFORE =
      """
      import Foundation
      // NSLocalizedString("title", comment: "in a comment")
      let cost = 2.5
      print(NSLocalizedString("title", comment: "A (short) title, really"))
      print("In \\(NSLocalizedString("title", tableName: nil, bundle: .main, comment: ""))!")
      print(String(format: NSLocalizedString("apples.count", comment: ""),
                   NSLocalizedString("title", comment: ""), max(1, 3)))
      print(String.localizedStringWithFormat(NSLocalizedString("price", comment: ""), cost))
      """;
  private static final String AFTER =
      """
      import Foundation
      // NSLocalizedString("title", comment: "in a comment")
      let cost = 2.5
      print(L10n.title)
      print("In \\(L10n.title)!")
      print(L10n.Apples.count(L10n.title, max(1, 3)))
      print(L10n.price(cost))
      """;

  @TempDir Path root;
  private Path strings;
  private String stdout;
  private String stderr;

  @BeforeEach
  void writeStrings() {
    strings = FileHelpers.write(root.resolve("en.lproj/Localizable.strings"), STRINGS);
  }

  private int run(String... arguments) {
    CliRunner.Result result = new CliRunner(root).run("", (Object[]) arguments);
    stdout = result.out();
    stderr = result.err();
    return result.exitCode();
  }

  @Test
  void formatChecksThenWrites() {
    assertThat(run("format", "--check", ".")).isEqualTo(1);
    assertThat(stderr).contains("en.lproj/Localizable.strings is not formatted");
    assertThat(FileHelpers.readString(strings)).isEqualTo(STRINGS);

    assertThat(run("format", ".")).isEqualTo(0);
    assertThat(FileHelpers.readString(strings)).startsWith("\"apples.count\"");
    assertThat(run("format", "--check", ".")).isEqualTo(0);
  }

  @Test
  void formatLeavesABrokenFileAloneAndDoesTheRest() {
    Path broken = FileHelpers.write(root.resolve("de.lproj/Localizable.strings"), "b = 1\na = 2;");

    assertThat(run("format", ".")).isEqualTo(1);
    assertThat(stderr).contains("Localizable.strings:1:6: error:");
    assertThat(FileHelpers.readString(broken)).isEqualTo("b = 1\na = 2;");
    assertThat(FileHelpers.readString(strings)).startsWith("\"apples.count\"");
  }

  @Test
  void formatKeepsAStatedCodePage() {
    FileHelpers.write(strings, "b = \"é\"; a = 1;".getBytes(StandardCharsets.ISO_8859_1));

    assertThat(run("format", ".", "--encoding", "ISO-8859-1")).isEqualTo(0);
    assertThat(new String(FileHelpers.readBytes(strings), StandardCharsets.ISO_8859_1))
        .isEqualTo("\"a\" = \"1\";\n\"b\" = \"é\";\n");
  }

  @Test
  void migratePrintsAPatchAndWritesOnlyWhenAsked() {
    Prerequisites.requireTool("git");
    Path code = FileHelpers.write(root.resolve("main.swift"), BEFORE.strip());

    assertThat(run("migrate", ".")).isEqualTo(0);
    assertThat(stderr).contains("would change: 5. Skipped: 0.");
    assertThat(FileHelpers.readString(code)).isEqualTo(BEFORE.strip());

    FileHelpers.write(root.resolve("patch"), stdout);
    ProcessResult.execute(root, "git", "apply", "patch").assertSucceeded();
    assertThat(FileHelpers.readString(code)).isEqualTo(AFTER.strip());
  }

  @Test
  void migratedCodeCompilesAndPrintsTheTexts() {
    Path code = FileHelpers.write(root.resolve("main.swift"), BEFORE);

    assertThat(run("migrate", "main.swift", "--write")).isEqualTo(0);
    assertThat(FileHelpers.readString(code)).isEqualTo(AFTER);

    assertThat(run("strings", "en.lproj", "-o", "L10n.swift")).isEqualTo(0);
    SwiftToolchain.run(root, "swiftc", "main.swift", "L10n.swift", "-o", "app").assertSucceeded();
    assertThat(SwiftToolchain.run(root, "./app").assertSucceeded())
        .isEqualTo("Shop\nIn Shop!\nShop has 3 apples\n2.5 each\n");
  }

  @Test
  void migrateFollowsTheNamesOfTheAccessors() {
    FileHelpers.write(root.resolve("en.lproj/Mail.strings"), "mail.subject = Hi;");
    FileHelpers.write(
        root.resolve("a.swift"),
        "NSLocalizedString(\"mail.subject\", tableName: \"Mail\", comment: \"\")\n");

    run("migrate", ".", "--strings", "en.lproj", "--enum-name", "Texts", "--option", "style=flat");

    assertThat(stdout).contains("\n+Texts.Mail.mailSubject\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NSLocalizedString(key, comment: "")                                  | not a plain literal
          NSLocalizedString("title" + x, comment: "")                          | not a plain literal
          NSLocalizedString("a.\\(x)", comment: "")                            | not a plain literal
          NSLocalizedString("titel", comment: "")                              | has no key "titel"
          NSLocalizedString("title", bundle: other, comment: "")               | specifies a bundle
          NSLocalizedString("price", comment: "")                              | arguments are supplied elsewhere
          NSLocalizedString("sale", comment: "")                               | arguments are supplied elsewhere
          NSLocalizedString("title", /* why */ comment: "")                    | would be lost
          String(format: NSLocalizedString("price", comment: ""), 1, 2)        | takes 1 arguments, but the call passes 2
          String(format: NSLocalizedString("price", comment: ""), arguments: a) | an array of arguments
          """)
  void migrateListsACallThatItCannotBeSureOf(String call, String reason) {
    Path code = FileHelpers.write(root.resolve("a.swift"), "\nlet text = " + call);

    assertThat(run("migrate", ".", "--write")).isEqualTo(0);
    assertThat(stderr)
        .containsMatch("a.swift:2:\\d+: note: call skipped: .*" + Pattern.quote(reason));
    assertThat(FileHelpers.readString(code)).isEqualTo("\nlet text = " + call);
  }

  @Test
  void formatSortsAStringsDictAndKeepsAllElse() {
    String apples =
        "<!-- First. -->\n"
            + PluralFileFixtures.plural(
                "apples", "%#@n@", PluralFileFixtures.variable("n", "d", "other=%d", "one=1"));
    String pears = PluralFileFixtures.plural("Pears", "a &amp; b") + " <!-- Last. -->";
    Path file =
        FileHelpers.write(
            root.resolve("A.stringsdict"),
            PluralFileFixtures.plist("<!-- Head -->\n", pears, apples));
    assertThat(run("format", "--check", "A.stringsdict")).isEqualTo(1);
    assertThat(run("format", "A.stringsdict")).isEqualTo(0);
    assertThat(FileHelpers.readString(file))
        .isEqualTo(PluralFileFixtures.plist("<!-- Head -->\n", apples, pears));
    assertThat(run("format", "--check", "A.stringsdict")).isEqualTo(0);
  }

  private static final String OBJECTIVE_C =
      """
      #import <Foundation/Foundation.h>
      static void show(NSString *text) { puts([text UTF8String]); }
      int main(int count, char **words) {
        [NSAutoreleasePool new];
        show(NSLocalizedString(@"title", @"A title, really"));
        show([NSString stringWithFormat:NSLocalizedString(@"apples.count", nil), NSLocalizedStringFromTable(@"title", @"Localizable", nil), count > 0 ? 3 : 4]);
        show([NSString localizedStringWithFormat:NSLocalizedString(@"price", nil), 2.5]);
      }
      """;

  @Test
  void migratedObjectiveCCompilesAndPrintsTheTexts() {

    Path code = FileHelpers.write(root.resolve("main.m"), OBJECTIVE_C);
    assertThat(run("migrate", ".", "--write")).isEqualTo(0);
    assertThat(FileHelpers.readString(code))
        .contains("[Localizable applesCountWithValues:[Localizable title] :count > 0 ? 3 : 4]");
    run("strings", "en.lproj", "-n", "objc-h", "-o", "Localizable.h");
    run("strings", "en.lproj", "-n", "objc-m", "-o", "Localizable.m");
    assertThat(ObjectiveCToolchain.buildAndRun(root, "main.m Localizable.m"))
        .isEqualTo("Shop\nShop has 3 apples\n2.5 each\n");
  }

  /** Swift gives {@code f(_:_:)} the selector {@code f::}. */
  @Test
  void migrateCallsTheSwiftClassFromObjectiveC() {
    Path code = FileHelpers.write(root.resolve("main.m"), OBJECTIVE_C);
    run("migrate", ".", "--objc-template", "flat-swift5-objc");
    assertThat(stderr).contains("specify one with --objc-header");
    run(
        "migrate",
        ".",
        "--objc-template",
        "flat-swift5-objc",
        "--objc-header",
        "App-Swift.h",
        "--write");
    assertThat(FileHelpers.readString(code)).contains("Foundation.h>\n#import \"App-Swift.h\"\n");
    assertThat(FileHelpers.readString(code))
        .contains("[L10n applesCount:[L10n title] :count > 0 ? 3 : 4]");
  }
}
