package dev.l10ngen.processor.cases;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.CliRunner;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the inputs of mobile apps that look faulty and are not, next to ones that are. */
class QuietCasesTest {
  @TempDir Path root;

  private Case of(String name) {
    return Case.of("mobile/" + name, root);
  }

  @Test
  void realLanguage() {
    Case given = of("real-language");
    assertThat(given.found()).isEmpty();
    given
        .cli()
        .writeFile("res/values-jp/strings.xml", given.cli().readFile("res/values-dag/strings.xml"));
    assertThat(given.found()).containsExactly("unknown-locale jp");
  }

  @Test
  void notesForTranslatorsAreNoLocale() {
    Case given = of("qqq-lproj");
    assertThat(given.found()).isEmpty();
    given
        .cli()
        .writeFile(
            "qqq.lproj/Localizable.strings", "sow = \"%@ is a name, 100% sure \\u00e9\"; gone = x;")
        .writeFile("en.lproj/Menu.strings", "open = Open;")
        .writeFile(
            "Shop.xcstrings",
            """
            {"sourceLanguage": "en", "version": "1.0", "strings": {"Buy %@": {"localizations":
              {"qqq": {"stringUnit": {"state": "translated", "value": "%@ or %2$d, 100% sure"}}}}}}""");
    assertThat(given.found()).isEmpty();
    given.cli().run("convert en.lproj/Localizable.strings --to xcstrings -o out").assertSucceeded();
    assertThat(given.cli().readFile("out/Localizable.xcstrings")).doesNotContain("qqq");
  }

  @Test
  void legacyFolder() {
    Case given = of("legacy-folder");
    assertThat(given.found()).containsExactly("unknown-locale he", "unknown-locale id");
    assertThat(given.text()).contains("Android 14 and older read only values-iw");
    String texts = given.cli().readFile("res/values-he/strings.xml");
    given
        .cli()
        .writeFile("res/values-iw/strings.xml", texts)
        .writeFile("res/values-yi-rUS/strings.xml", texts);
    assertThat(given.found()).containsExactly("unknown-locale id", "unknown-locale yi-US");
    assertThat(given.text()).contains("Rename the folder values-ji-rUS");
  }

  /** The expected results are those of the CommonMark specification for inline links. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [Anleitung]( https://example.org/a)         | true
          [Anleitung](https://example.org/a 'Titel' ) | true
          [Anleitung](<https://example.org/a b>)      | true
          [Anleitung](https://example.org/a b)        | false
          [Anleitung] (https://example.org/a)         | false
          """)
  void markdownLinkSpace(String text, boolean isLink) {
    Case given = of("markdown-link-space");
    assertThat(given.found()).isEmpty();
    given.cli().writeFile("de.lproj/Localizable.strings", "help = \"" + text + "\";");
    assertThat(given.found()).isEqualTo(isLink ? List.of() : List.of("markup de help"));
  }

  @Test
  void undefinedInterpolation() {
    Case given = of("undefined-interpolation");
    assertThat(given.found("--sources", ".")).isEmpty();
    given
        .cli()
        .writeFile("A.xcassets/leaf.imageset/Contents.json", "{}")
        .writeFile(
            "W.swift",
            """
            #Preview("Row {", traits: .fixed(size: { 1 })) { Image("sample"); String(localized: "Sample") }
            struct W_Previews: PreviewProvider { static var previews: some View { Image("demo") } }
            let a = String(localized: "\\(a): \\(b)")
            let b = LocalizedStringKey(stringLiteral: "row.\\(kind)")
            let c = String(localized: "Sow \\(plant)"), d = Image("leaf"), e = Image("root")
            """);
    assertThat(given.found("--sources", "."))
        .containsExactly("undefined-key Sow %@", "error missing-asset root");
  }

  @Test
  void staleXibColour() {
    Case given = of("stale-xib-colour");
    assertThat(given.found("--sources", ".")).containsExactly("missing-asset oldLeaf");
    given.cli().run("check . --sources .").assertSucceeded();
    assertThat(given.found("--sources", ".", "--rules", "missing-asset=error"))
        .containsExactly("error missing-asset oldLeaf");
  }

  @Test
  void xcstringsSymbols() {
    CliRunner cli = of("xcstrings-symbols").cli();
    String file = "en.lproj/Localizable.strings";
    cli.writeFile(
        file,
        cli.readFile(file) + "Type = Type; hex = \"%x\"; \"Sow %@\" = \"Sow %@\"; done = Done;");
    cli.run("convert . --to xcstrings -o", root.resolve("out")).assertSucceeded();
    CliRunner out = new CliRunner(root.resolve("out"));
    Map<?, ?> strings =
        (Map<?, ?>) AssetFolder.parseYaml(out.readFile("Localizable.xcstrings")).get("strings");
    assertThat(
            strings.keySet().stream()
                .filter(
                    key ->
                        Boolean.FALSE.equals(((Map<?, ?>) strings.get(key)).get("generatesSymbol")))
                .toList())
        .containsExactly("Loading", "Loading…", "%@", "Type", "hex");
    assertThat(strings).hasSize(7);
    out.run("check . --warnings-as-errors").assertSucceeded();
  }

  @Test
  void pluralVariantsThatSomeDevicesOrNoRulesDecide() {
    String plural =
        "<resources><plurals name=\"n\"><item quantity=\"one\">%d a</item>VARIANTS<item quantity=\"other\">%d b</item></plurals></resources>";
    new CliRunner(root)
        .writeFile("res/values/strings.xml", plural.replace("VARIANTS", ""))
        .writeFile("res/values-got/strings.xml", plural.replace("VARIANTS", ""))
        .writeFile("res/values-ja/strings.xml", plural.replace("VARIANTS", ""))
        .writeFile(
            "res/values-iw/strings.xml",
            plural.replace(
                "VARIANTS",
                "<item quantity=\"two\">%d c</item><item quantity=\"many\">%d d</item>"));
    assertThat(new Case(root).found()).containsExactly("plural-category ja n");
  }

  @Test
  void spaceCanStandForAJoiningWord() {
    new CliRunner(root)
        .writeFile("en.lproj/Localizable.strings", "at = \" at \"; by = \" by \"; ok = OK;")
        .writeFile("ja.lproj/Localizable.strings", "at = \" \"; by = \"\"; ok = \" \";");
    assertThat(new Case(root).found())
        .containsExactly("empty-translation ja by", "empty-translation ja ok");
  }

  @Test
  void serverMayNameTheKeysOfPushNotifications() {
    String code =
        "use(\"notification.title\", \"notification.body\", \"menu.open\", \"menu.close\")\n";
    CliRunner cli =
        new CliRunner(root)
            .writeFile("App.swift", code)
            .writeFile(
                "en.lproj/Localizable.strings",
                "notification.title = A; notification.body = B; notification.login = C; menu.open = D; menu.close = E; menu.print = F;");
    assertThat(new Case(root).found("--sources", "."))
        .containsExactly("unused-key en notification.login", "unused-key en menu.print");
    cli.writeFile("App.swift", code + "application.registerForRemoteNotifications()");
    assertThat(new Case(root).found("--sources", ".")).containsExactly("unused-key en menu.print");
  }
}
