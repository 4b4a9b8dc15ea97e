package dev.l10ngen.processor.cases;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.Cli;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.ObjectiveC;
import dev.l10ngen.processor.testing.Plists;
import dev.l10ngen.processor.testing.Swift;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cases under {@code swift/}, each generated, compiled and run. */
class SwiftCasesIT {
  @TempDir Path root;

  private Cli of(String name) {
    return Case.of("swift/" + name, root).cli();
  }

  @Test
  void aFractionKeepsItsDigits() {
    Cli cli = of("swift-float-precision");
    cli.run("migrate Sources --write").succeeded();
    assertThat(cli.read("Sources/a.swift")).isEqualTo("let t = L10n.total(price)\n");
    StringBuilder main = new StringBuilder("import Foundation\nlet price = 1234567.89\n");
    for (String template : List.of("structured-swift5", "flat-swift5-objc", "enum-swift5")) {
      String type = "T" + template.length() + template.charAt(0);
      cli.run("strings en.lproj -n %s --param enumName=%s -o %2$s.swift".formatted(template, type))
          .succeeded();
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
    cli.file("main.swift", main.toString());

    assertThat(Swift.buildAndRun(cli.folder(), ""))
        .isEqualTo(
            Collections.nCopies(
                3, "Total: 1,234,567.89 Total: 1,234,567.89 Total: 2.00 Total: 2.68"));
  }

  @Test
  void aPluralThatDoesNotFitIsNotFormatted() {
    Cli cli = of("plural-misfit");
    assertThat(cli.run("check .").out()).contains("Swift and Objective-C can crash on it");
    cli.file(
            "en.lproj/Menu.stringsdict",
            Plists.plist(
                Plists.dict(
                    "hi",
                    Plists.dict(
                        "NSStringVariableWidthRuleType",
                        Plists.string("1", "Hi"),
                        Plists.string("20", "Hello"),
                        Plists.string("100", "Welcome")))))
        .file("ru.lproj/Localizable.strings", "")
        .file(
            "fr.lproj/Localizable.stringsdict",
            cli.read("en.lproj/Localizable.stringsdict").replace(" apple", " pomme"))
        .file(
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
    cli.run("strings en.lproj --option allLocales -o L10n.swift").succeeded();

    assertThat(Swift.buildAndRun(cli.folder(), ""))
        .containsExactly(
            "21 apples",
            "3 apples",
            "3 apples",
            "3 apples",
            "Welcome [\"Hi\", \"Hi\", \"Hello\", \"Hello\", \"Welcome\"]")
        .inOrder();

    cli.file("Apple.swift", Swift.standIn("texts/ApplePlatform"))
        .file(
            "L10n.swift",
            cli.read("L10n.swift")
                .replace("canImport(ObjectiveC)", "true")
                .replace("String(format:", "String(handed:"));
    List<String> handed = Swift.buildAndRun(cli.folder(), "");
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
    Cli cli = of("languages");
    cli.run("strings en.lproj -o L10n.swift").succeeded();
    cli.file(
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

    assertThat(Swift.buildAndRun(cli.folder(), ""))
        .containsExactly("Hello", "Здраво", "你好", "Hello", "Save 50% on tea 100% sure true")
        .inOrder();
  }

  @Test
  void languagesInObjectiveC() {
    Cli cli = of("languages");
    for (String part : List.of("h", "m")) {
      cli.run("strings en.lproj -n objc-" + part + " -o Localizable." + part).succeeded();
    }
    for (String name : List.of("en", "sr", "zh-Hans")) {
      Disk.copy(
          cli.folder().resolve(name + ".lproj"),
          cli.folder().resolve("out/Resources/app/" + name + ".lproj"));
    }
    cli.file(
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

    assertThat(ObjectiveC.run(cli.folder(), "-Werror main.m Localizable.m"))
        .isEqualTo("Hello\nЗдраво\n你好\nHello\nSave 50% on tea\n1234567.89\n");
  }

  @Test
  void everyNameCanBeCalled() {
    Cli cli = of("swift-type-level");
    cli.run("strings en.lproj -o L10n.swift").succeeded();
    cli.run("migrate Sources/a.swift --write").succeeded();
    new AssetFolder(cli.folder())
        .contents("M.xcassets/Type", "{'properties': {'provides-namespace': true}}")
        .contents("M.xcassets/Type/self.imageset", "{}");
    cli.run("xcassets M.xcassets -o Asset.swift").succeeded();
    cli.file(
        "main.swift",
        cli.read("Sources/a.swift")
            + "print(a, L10n.Net.Protocol_.title, L10n.State.init_, L10n.Who.self_, L10n.Who.`self`, Asset.Type_.self_.name)");

    assertThat(Swift.buildAndRun(cli.folder(), ""))
        .containsExactly("Apple Protocol Starting Myself Myself Type/self");
  }

  @Test
  void aCatalogHidesNoType() {
    Cli cli = of("catalog-named-like-type");
    new AssetFolder(cli.folder()).contents("Asset.xcassets/pin.imageset", "{}");
    cli.run("xcassets . -o Asset.swift --param allValues --param publicAccess").succeeded();
    cli.file("Colors.txt", "red : #ff0000").file("More.txt", "blue : #0000ff");
    cli.run("colors Colors.txt More.txt --param enumName=Colors -o Colors.swift").succeeded();
    cli.file(
        "main.swift",
        "let colors: [Colors] = [Colors.Colors.red, Colors.More.blue]\n"
            + "let brand: ColorAsset = Asset.ColorAsset.brand\n"
            + "print(brand.name, Asset.ColorAsset.allColors == [brand], Asset.Asset.allImages.count)");

    assertThat(Swift.buildAndRun(cli.folder(), "")).containsExactly("Brand true 1");
  }

  @Test
  void aStoryboardHidesNoClass() {
    Cli cli = of("storyboard-named-like-class");
    cli.run("ib . -o Scenes.swift").succeeded();
    cli.file("modules/UIKit.swift", Swift.standIn("assets/modules/UIKit"));
    String script =
        "swiftc -emit-module -module-name UIKit -o UIKit.swiftmodule modules/UIKit.swift"
            + " && swiftc -typecheck -swift-version 6 -I . -module-name App App.swift Scenes.swift";

    assertThat(Swift.run(cli.folder(), "sh", "-c", script).succeeded()).isEmpty();
  }

  @Test
  void aLookupFunctionTakesTwoArgumentsOrThree() {
    Cli cli = of("lookup-function-two-arguments");
    cli.run("").succeeded();
    cli.run(
            "strings en.lproj -o Three.swift --param enumName=Three --param lookupFunction=Own.text")
        .succeeded();
    cli.file(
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

    assertThat(Swift.buildAndRun(cli.folder(), ""))
        .containsExactly("kettle.on|The kettle is on 1|The kettle is on 2");
  }

  @Test
  void zeroIsFalse() {
    Cli cli = of("public-access-zero");
    cli.run("").succeeded();

    assertThat(cli.read("L10n.swift")).contains("internal enum L10n {");
    assertThat(cli.run("strings en.lproj --param publicAccess=0").out()).doesNotContain("public");
    Swift.assertCompiles(cli.folder().resolve("L10n.swift"), cli.folder());
  }
}
