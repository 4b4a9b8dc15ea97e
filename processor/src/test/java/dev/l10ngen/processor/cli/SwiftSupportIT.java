package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.SwiftToolchain;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests the generated Swift beyond plain lookups: thread safety, actor isolation, argument labels,
 * styled text and copies of older templates.
 */
class SwiftSupportIT {
  @TempDir Path folder;
  private CliRunner cli;

  @BeforeEach
  void writeTexts() {
    cli =
        new CliRunner(folder)
            .writeFile(
                "en.lproj/Localizable.strings",
                """
                hi = "Hello";
                /* l10ngen:params name, in */
                has = "%@ has %d";
                price = "%@: %.2f";
                link = "[Hi %@](https://a.com/%@) ^[%d cat](inflect: true)";
                """)
            .writeFile("de.lproj/Localizable.strings", "hi = Hallo; has = \"%2$d hat %1$@\";");
  }

  private void generate(String name, String options) {
    cli.run(
            "strings en.lproj --param enumName=%s -o %1$s.swift %s"
                .formatted(name, options)
                .strip())
        .assertSucceeded();
  }

  @Test
  void declaredTypesAndTheirOrderReachEveryTemplate() {
    cli.writeFile(
        "texts/Invites.xcstrings",
        """
     {"sourceLanguage": "en", "version": "1.0", "strings": {"invited": {
       "comment": "l10ngen:params String host, int guest, double share",
       "localizations": {"en": {"stringUnit": {"state": "translated",
         "value": "%1$(guest)@ invited by %2$(host)@"}}}}}}
     """);
    cli.run("strings texts --param enumName=Nested -o Nested.swift").assertSucceeded();
    cli.run("strings texts -n enum-swift5 --param enumName=Cases -o Cases.swift").assertSucceeded();
    cli.writeFile(
        "main.swift",
        """
     let typed: (String, Int, Double) -> String = Nested.invited
     print(typed("Ann", 7, 0.5))
     print(Cases.invited("Ann", "7", 0.5).string)
     """);

    assertThat(SwiftToolchain.buildAndRun(folder, ""))
        .containsExactly("7 invited by Ann", "7 invited by Ann");
  }

  @Test
  void eightThreadsSwitchTheLanguage() {
    generate("L10n", "");
    cli.writeFile(
        "main.swift",
        """
        import Foundation
        let group = DispatchGroup()
        for thread in 0..<8 {
          group.enter()
          Thread {
            for round in 0..<2_000 {
              if round % 50 == thread { L10nLocale.current = Locale(identifier: round % 100 < 50 ? "de_DE" : "en_US") }
              // The number's separator shows that its locale is the text's.
              let texts = [L10n.hi, L10n.has("Al", 2500)]
              if !Set(texts).isSubset(of: ["Hello", "Hallo", "Al has 2,500", "2.500 hat Al"]) { print(texts) }
            }
            group.leave()
          }.start()
        }
        group.wait()
        for tag in ["de", "en"] {
          L10nLocale.current = Locale(identifier: tag)
          print(L10n.hi)
        }
        """);

    assertThat(SwiftToolchain.buildAndRun(folder, "-O"))
        .containsExactly("Hallo", "Hello")
        .inOrder();
  }

  /** Simulates Swift 6.2's default isolation by marking each declaration {@code @MainActor}. */
  @Test
  void anErrorDescribesItselfOffTheMainActor() {
    generate("L10n", "");
    generate("Cases", "-n enum-swift5");
    for (String name : List.of("L10n.swift", "Cases.swift")) {
      cli.writeFile(
          name,
          cli.readFile(name)
              .replaceAll(
                  "(?m)^(?=(internal|private) (enum|final class|func|var|let) )", "@MainActor "));
    }
    cli.writeFile(
            "Module.swift",
            "import Foundation\nextension Bundle { @MainActor static let module = main }")
        .writeFile(
            "main.swift",
            """
            import Foundation
            struct Failure: LocalizedError {
              var errorDescription: String? { L10n.hi + " " + tr(.price("Tea", 2.5)) }
            }
            let done = DispatchSemaphore(value: 0)
            Thread {
              L10nLocale.current = Locale(identifier: "de")
              print(Failure().errorDescription!)
              done.signal()
            }.start()
            done.wait()
            """);

    assertThat(SwiftToolchain.buildAndRun(folder, "-D SWIFT_PACKAGE"))
        .containsExactly("Hallo Tea: 2.50");
  }

  @Test
  void labelsStringsAndStyledText() {
    generate("Labels", "--param argumentLabels --param stringArguments");
    generate("Cases", "--param argumentLabels -n enum-swift5");
    generate("Styled", "-n attributed-swift5");
    generate("Keys", "-n key-swift5");
    cli.writeFile("Keys.swift", cli.readFile("Keys.swift").replace("import SwiftUI", ""))
        .writeFile("StandIns.swift", SwiftToolchain.readStubSource("texts/Styled"))
        .writeFile(
            "main.swift",
            """
            print(Labels.has(name: "Al", in: 2), Cases.has(name: "Al", in: 2), type(of: Labels.price))
            print(Styled.link("[x](y)", "a b", 2).shown)
            print(Keys.link("A", "b", 2).text.shown, Labels.link("A", "b", 2))
            """);

    assertThat(SwiftToolchain.buildAndRun(folder, ""))
        .containsExactly(
            "Al has 2 Al has 2 @Sendable (String, Float) -> String",
            "Hi [x](y)<https://a.com/a%20b> 2 cats<inflect:>",
            "Hi A<https://a.com/b> 2 cats<inflect:> [Hi A](https://a.com/b) 2 cat")
        .inOrder();
  }

  @Test
  void copiesOfTheFirstReleasesTemplatesStillWork() {
    Path copies = Prerequisites.projectRoot().resolve("processor/src/test/resources/templates-v1");
    generate("Nested", "-p " + copies.resolve("structured-swift5.hbs"));
    generate("Cases", "-p " + copies.resolve("enum-swift5.hbs"));
    generate("Resources", "-p " + copies.resolve("resource-swift5.hbs"));
    cli.writeFile("StandIns.swift", SwiftToolchain.readStubSource("texts/Styled"))
        .writeFile(
            "main.swift",
            """
            import Foundation
            CasesLocale.current = Locale(identifier: "de")
            print(Nested.has("Al", 2), tr(.hi), tr(.has("Al", 2)), tr(.price("Tea", 2.675)), Resources.hi.shown)
            """);

    assertThat(SwiftToolchain.buildAndRun(folder, ""))
        .containsExactly("Al has 2 Hallo 2 hat Al Tea: 2,68 hi=Hello");
  }
}
