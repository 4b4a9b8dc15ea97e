package dev.l10ngen.processor.cases;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.PluralFileFixtures;
import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.ObjectiveCToolchain;
import dev.l10ngen.processor.testing.SwiftToolchain;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generates, compiles and runs the code for each case in {@code cases/swift}. */
class SwiftCasesIT {
  @TempDir Path root;

  private CliRunner of(String name) {
    return Case.of("swift/" + name, root).cli();
  }

  @Test
  void aFractionKeepsItsDigits() {
    CliRunner cli = of("swift-float-precision");
    cli.run("migrate Sources --write").assertSucceeded();
    assertThat(cli.readFile("Sources/a.swift")).isEqualTo("let t = L10n.total(price)\n");
    StringBuilder main = new StringBuilder("import Foundation\nlet price = 1234567.89\n");
    for (String template : List.of("structured-swift5", "flat-swift5-objc", "enum-swift5")) {
      String type = "T" + template.length() + template.charAt(0);
      cli.run("strings en.lproj -n %s --param enumName=%s -o %2$s.swift".formatted(template, type))
          .assertSucceeded();
      main.append(
          """
          TLocale.current = Locale(identifier: "en_US")
          do {
            let released = T.total
            print(T.total(price), T.total(CGFloat(price)), T.total(2), released(Float(2.675)))
          }
          """
              .replace("TLocale", type + "Locale")
              .replace("T.", type + "."));
    }
    cli.writeFile("main.swift", main.toString());

    assertThat(SwiftToolchain.buildAndRun(cli.folder(), ""))
        .isEqualTo(
            Collections.nCopies(
                3, "Total: 1,234,567.89 Total: 1,234,567.89 Total: 2.00 Total: 2.68"));
  }

  @Test
  void aPluralThatDoesNotFitIsNotFormatted() {
    CliRunner cli = of("plural-misfit");
    assertThat(cli.run("check .").out()).contains("Swift and Objective-C code can crash on it");
    cli.writeFile(
            "en.lproj/Menu.stringsdict",
            PluralFileFixtures.plist(
                PluralFileFixtures.dict(
                    "hi",
                    PluralFileFixtures.dict(
                        "NSStringVariableWidthRuleType",
                        PluralFileFixtures.string("1", "Hi"),
                        PluralFileFixtures.string("20", "Hello"),
                        PluralFileFixtures.string("100", "Welcome")))))
        .writeFile("ru.lproj/Localizable.strings", "")
        .writeFile(
            "fr.lproj/Localizable.stringsdict",
            cli.readFile("en.lproj/Localizable.stringsdict").replace(" apple", " pomme"))
        .writeFile(
            "main.swift",
            """
            import Foundation
            print(L10n.Localizable.apples(21))
            for tag in ["de_DE", "ru_RU", "fr_CA"] {
              L10nLocale.current = Locale(identifier: tag)
              print(L10n.Localizable.apples(3))
            }
            print(L10n.Menu.hi, [0, 19, 20, 99, 100].map { L10n.Menu.hi(width: $0) })
            """);
    cli.run("strings en.lproj --option allLocales -o L10n.swift").assertSucceeded();

    assertThat(SwiftToolchain.buildAndRun(cli.folder(), ""))
        .containsExactly(
            "21 apples",
            "3 apples",
            "3 apples",
            "3 apples",
            "Welcome [\"Hi\", \"Hi\", \"Hello\", \"Hello\", \"Welcome\"]")
        .inOrder();

    cli.writeFile("Apple.swift", SwiftToolchain.readStubSource("texts/ApplePlatform"))
        .writeFile(
            "L10n.swift",
            cli.readFile("L10n.swift")
                .replace("canImport(ObjectiveC)", "true")
                .replace("String(format:", "String(handed:"));
    List<String> handed = SwiftToolchain.buildAndRun(cli.folder(), "");
    assertThat(handed.get(0)).startsWith("%#@n@ of en.lproj by en");
    assertThat(handed.subList(1, 4))
        .containsExactly(
            "%#@n@ of en.lproj by en_DE with [3]",
            "%#@n@ of en.lproj by en_RU with [3]", "%#@n@ of fr.lproj by fr_CA with [3]")
        .inOrder();
    assertThat(handed.get(4))
        .startsWith(
            "widths of en.lproj [\"widths of en.lproj in 0\", \"widths of en.lproj in 19\"");
  }

  @Test
  void languagesInSwift() {
    CliRunner cli = of("languages");
    cli.run("strings en.lproj -o L10n.swift").assertSucceeded();
    cli.writeFile(
        "main.swift",
        """
        import Foundation
        for tag in ["sr_Latn", "sr", "zh_CN", "zh_TW"] {
          L10nLocale.current = Locale(identifier: tag)
          print(L10n.hi)
        }
        let arabic = Locale(identifier: "ar")
        L10nLocale.current = arabic
        print(L10n.sale("tea"), L10n.pct, L10n.liked("Al") == String(format: "%@ أعجب بمنشورك", locale: arabic, "Al"))
        """);

    assertThat(SwiftToolchain.buildAndRun(cli.folder(), ""))
        .containsExactly("Hello", "Здраво", "你好", "Hello", "Save 50% on tea 100% sure true")
        .inOrder();
  }

  @Test
  void languagesInObjectiveC() {
    CliRunner cli = of("languages");
    for (String part : List.of("h", "m")) {
      cli.run("strings en.lproj -n objc-" + part + " -o Localizable." + part).assertSucceeded();
    }
    for (String name : List.of("en", "sr", "zh-Hans")) {
      FileHelpers.copyFolder(
          cli.folder().resolve(name + ".lproj"),
          cli.folder().resolve("out/Resources/app/" + name + ".lproj"));
    }
    cli.writeFile(
        "main.m",
        """
        #import "Localizable.h"
        int main(void) {
          [NSAutoreleasePool new];
          for (NSString *tag in [@"sr_Latn sr zh_CN en_US" componentsSeparatedByString:@" "]) {
            LocalizableLocale.current = [NSLocale localeWithLocaleIdentifier:tag];
            puts([[Localizable hi] UTF8String]);
          }
          puts([[Localizable saleWithValue:@"tea"] UTF8String]);
          puts([[[Localizable priceWithValue:1234567.89] stringByReplacingOccurrencesOfString:@"," withString:@""] UTF8String]);
        }
        """);

    assertThat(ObjectiveCToolchain.buildAndRun(cli.folder(), "-Werror main.m Localizable.m"))
        .isEqualTo("Hello\nЗдраво\n你好\nHello\nSave 50% on tea\n1234567.89\n");
  }

  @Test
  void everyNameCanBeCalled() {
    CliRunner cli = of("swift-type-level");
    cli.run("strings en.lproj -o L10n.swift").assertSucceeded();
    cli.run("migrate Sources/a.swift --write").assertSucceeded();
    new AssetFolder(cli.folder())
        .writeContentsJson("M.xcassets/Type", "{'properties': {'provides-namespace': true}}")
        .writeContentsJson("M.xcassets/Type/self.imageset", "{}");
    cli.run("xcassets M.xcassets -o Asset.swift").assertSucceeded();
    cli.writeFile(
        "main.swift",
        cli.readFile("Sources/a.swift")
            + "print(a, L10n.Net.Protocol_.title, L10n.State.init_, L10n.Who.self_, L10n.Who.`self`, Asset.Type_.self_.name)");

    assertThat(SwiftToolchain.buildAndRun(cli.folder(), ""))
        .containsExactly("Apple Protocol Starting Myself Myself Type/self");
  }

  @Test
  void aCatalogHidesNoType() {
    CliRunner cli = of("catalog-named-like-type");
    new AssetFolder(cli.folder()).writeContentsJson("Asset.xcassets/pin.imageset", "{}");
    cli.run("xcassets . -o Asset.swift --param allValues --param publicAccess").assertSucceeded();
    cli.writeFile("Colors.txt", "red : #ff0000").writeFile("More.txt", "blue : #0000ff");
    cli.run("colors Colors.txt More.txt --param enumName=Colors -o Colors.swift").assertSucceeded();
    cli.writeFile(
        "main.swift",
        "let colors: [Colors] = [Colors.Colors.red, Colors.More.blue]\n"
            + "let brand: ColorAsset = Asset.ColorAsset.brand\n"
            + "print(brand.name, Asset.ColorAsset.allColors == [brand], Asset.Asset.allImages.count)");

    assertThat(SwiftToolchain.buildAndRun(cli.folder(), "")).containsExactly("Brand true 1");
  }

  @Test
  void aStoryboardHidesNoClass() {
    CliRunner cli = of("storyboard-named-like-class");
    cli.run("ib . -o Scenes.swift").assertSucceeded();
    cli.writeFile("modules/UIKit.swift", SwiftToolchain.readStubSource("assets/modules/UIKit"));
    String script =
        "swiftc -emit-module -module-name UIKit -o UIKit.swiftmodule modules/UIKit.swift"
            + " && swiftc -typecheck -swift-version 6 -I . -module-name App App.swift Scenes.swift";

    assertThat(SwiftToolchain.run(cli.folder(), "sh", "-c", script).assertSucceeded()).isEmpty();
  }

  @Test
  void aLookupFunctionTakesTwoArgumentsOrThree() {
    CliRunner cli = of("lookup-function-two-arguments");
    cli.run("").assertSucceeded();
    cli.run(
            "strings en.lproj -o Three.swift --param enumName=Three --param lookupFunction=Own.text")
        .assertSucceeded();
    cli.writeFile(
        "main.swift",
        """
        enum Own {
          nonisolated(unsafe) static var calls = 0
          static func text(_ key: String, _ table: String, _ base: String?) -> String {
            calls += 1
            return "\\(base!) \\(calls)"
          }
        }
        print(L10n.Kettle.on, Three.Kettle.on, Three.Kettle.on, separator: "|")
        """);

    assertThat(SwiftToolchain.buildAndRun(cli.folder(), ""))
        .containsExactly("kettle.on|The kettle is on 1|The kettle is on 2");
  }

  @Test
  void zeroIsFalse() {
    CliRunner cli = of("public-access-zero");
    cli.run("").assertSucceeded();

    assertThat(cli.readFile("L10n.swift")).contains("internal enum L10n {");
    assertThat(cli.run("strings en.lproj --param publicAccess=0").out()).doesNotContain("public");
    SwiftToolchain.assertCompiles(cli.folder().resolve("L10n.swift"), cli.folder());
  }
}
