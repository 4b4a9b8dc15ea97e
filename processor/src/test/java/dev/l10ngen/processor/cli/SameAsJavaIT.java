package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import dev.l10ngen.processor.testing.ObjectiveCToolchain;
import dev.l10ngen.processor.testing.SwiftToolchain;
import dev.l10ngen.runtime.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests that generated Swift and Objective-C choose a language, and distinguish literal percent
 * signs from placeholders, as the generated Java does.
 */
class SameAsJavaIT {
  private static final List<String> APPS =
      List.of(
          "en pt-BR pt-PT es es-419 sr zh-Hans zh-Hant nb he id fr fr-CA en-GB",
          "en pt-PT es-ES es-MX es-US sr-Latn zh_CN zh_TW zh_HK no iw de-AT de-DE sv-FI sv-SE",
          "en pt es-ES sr-Cyrl zh zh-Hant-HK nn fil ko-KR en-AU en-GB en-CA");
  private static final List<String> USER_LOCALES =
      List.of(
          ("en en_US en_AU en_IN en_DE en_BR en_CA pt pt_BR pt_PT pt_AO es es_ES es_MX es_AR es_GQ sr"
                  + " sr_Latn sr_Cyrl_RS sr_Latn_RS zh zh_CN zh_SG zh_TW zh_HK zh_MO zh_Hant zh_Hans_HK"
                  + " nn_NO he iw in_ID tl fr_BE fr_CA de de_CH sv ko ja")
              .split(" "));

  /** Translations of a text whose arguments are a string, an integer and a decimal number. */
  private static final List<String> TEXTS =
      List.of(
          "%@ %d %.1f",
          "%3$.2f %1$@ %1$@",
          "%2$d",
          "%3$.0f",
          "nothing",
          "%2$03d|%2$x|%2$-4ld|%2$*2$d",
          "%1$s %2$i %3$.1lf",
          "% @ and % d",
          "％@ ％d",
          "%1$ @",
          "50% off %@",
          "50 % de %@",
          "%@ 100%-osa",
          "%@ 100%ig, 50 %ige, %Complete",
          "%@ 2 %dmin",
          "%@ 100%% %d%%",
          "%@ %",
          "%0$@ %1$@",
          "https://a.com/x%20y?q=%3Ad&n=%@",
          "a.com/%2f %@",
          "%@ my%20file %c3%bcber %e2%82%ac",
          "^[%2$d cat](inflect: true)",
          "%d %@",
          "%@ %@",
          "%@ %d %f %@",
          "%4$@",
          "%3$d");

  @TempDir Path root;
  private CliRunner cli;
  private final List<String> expected = new ArrayList<>();

  @BeforeEach
  void writeTheAppsAndRecordJavasResults() {
    cli = new CliRunner(root);
    for (int i = 0; i < APPS.size(); i++) {
      FixtureProject project = new FixtureProject(root.resolve("java" + i));
      for (String folder : APPS.get(i).split(" ", -1)) {
        // Only the folders without a region have the second key, so the others inherit it.
        boolean parent = !folder.matches(".*[-_][A-Z]{2}");
        String table =
            "own = \"%s\"; %s".formatted(folder, parent ? "more = \"" + folder + "\";" : "");
        project.writeStrings(folder, table);
        cli.writeFile("app" + i + "/" + folder + ".lproj/Localizable.strings", table);
      }
      Table java = compiled(project);
      for (String reader : USER_LOCALES) {
        Locale locale = Locale.forLanguageTag(reader.replace('_', '-'));
        expected.add(
            String.join(" ", reader, java.format(locale, "own"), java.format(locale, "more")));
      }
    }
    StringBuilder base = new StringBuilder("own = en; more = en;");
    StringBuilder translation = new StringBuilder();
    for (int i = 0; i < TEXTS.size(); i++) {
      base.append("t" + i + " = \"base %@ %d %.1f\";\n");
      translation.append("t" + i + " = \"" + TEXTS.get(i) + "\";\n");
    }
    cli.writeFile("texts/en.lproj/Localizable.strings", base.toString())
        .writeFile("texts/ja.lproj/Localizable.strings", "\uFEFF" + translation);
    Table java =
        compiled(
            new FixtureProject(root.resolve("java"))
                .writeStrings("en", base.toString())
                .writeStrings("ja", translation.toString()));
    for (int i = 0; i < TEXTS.size(); i++) {
      expected.add(java.format(Locale.JAPAN, "t" + i, "Al", 12, 2.75));
    }
  }

  private static Table compiled(FixtureProject project) {
    return GeneratedCode.of(project.annotatePackage("\"Localizable.strings\"").compile())
        .translations()
        .table("Localizable");
  }

  private static String forEachText(String line) {
    return IntStream.range(0, TEXTS.size()).mapToObj(line::formatted).collect(Collectors.joining());
  }

  @Test
  void inSwift() {
    cli.run("strings texts/en.lproj --param bundle=App.bundle --param nonisolated -o L10n.swift")
        .assertSucceeded();
    cli.writeFile(
        "main.swift",
        """
        import Foundation
        enum App { nonisolated(unsafe) static var bundle = Bundle.main }
        for app in 0..<%d {
          App.bundle = Bundle(path: "app\\(app)")!
          for reader in "%s".components(separatedBy: " ") {
            L10nLocale.current = Locale(identifier: reader)
            print(reader, L10n.own, L10n.more)
          }
        }
        App.bundle = Bundle(path: "texts")!
        L10nLocale.current = Locale(identifier: "ja_JP")
        """
                .formatted(APPS.size(), String.join(" ", USER_LOCALES))
            + forEachText("print(L10n.t%d(\"Al\", 12, 2.75))\n"));

    assertThat(SwiftToolchain.buildAndRun(root, "")).containsExactlyElementsIn(expected).inOrder();
  }

  @Test
  void inObjectiveC() {
    for (String part : List.of("h", "m")) {
      cli.run(
              "strings texts/en.lproj --param bundle=app -n objc-"
                  + part
                  + " -o Localizable."
                  + part)
          .assertSucceeded();
    }
    cli.writeFile(
        "main.m",
        """
        #import <Foundation/Foundation.h>
        static NSBundle *app;
        #import "Localizable.m"
        static void use(NSString *folder) {
          app = [NSBundle bundleWithPath:[[[NSFileManager defaultManager] currentDirectoryPath] stringByAppendingPathComponent:folder]];
        }
        int main(void) {
          [NSAutoreleasePool new];
          for (int i = 0; i < %d; i++) {
            use([NSString stringWithFormat:@"app%%d", i]);
            for (NSString *reader in [@"%s" componentsSeparatedByString:@" "]) {
              LocalizableLocale.current = [NSLocale localeWithLocaleIdentifier:reader];
              printf("%%s %%s %%s\\n", [reader UTF8String], [[Localizable own] UTF8String], [[Localizable more] UTF8String]);
            }
          }
          use(@"texts");
          LocalizableLocale.current = [NSLocale localeWithLocaleIdentifier:@"ja_JP"];
        """
                .formatted(APPS.size(), String.join(" ", USER_LOCALES))
            + forEachText("puts([[Localizable t%dWithValues:@\"Al\" :12 :2.75] UTF8String]);\n")
            + "}");

    assertThat(ObjectiveCToolchain.buildAndRun(root, "-Werror main.m").lines().toList())
        .containsExactlyElementsIn(expected)
        .inOrder();
  }
}
