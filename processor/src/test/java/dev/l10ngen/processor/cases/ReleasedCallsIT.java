package dev.l10ngen.processor.cases;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.PluralFileFixtures;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.ObjectiveCToolchain;
import dev.l10ngen.processor.testing.SwiftToolchain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests that Swift and Objective-C code still compiles and runs if it calls accessors to which an
 * earlier release gave the wrong parameters.
 */
class ReleasedCallsIT {
  @TempDir Path root;
  private CliRunner cli;

  @BeforeEach
  void gatherTheCases() {
    Case.of("texts/variant-numbering", root);
    cli = Case.of("texts/device-variant-ignored", root).cli();
    cli.writeFile(
            "A.strings",
            "file = \"example.com/my%20file\"; mix = \"50 %ige\"; help = \"%c3%bcber %d\";"
                + "link = \"ftp%3A%2F%2Fhost%2Fmy%20file a.com%2Fb %@\";")
        .writeFile(
            "B.stringsdict",
            PluralFileFixtures.plist(
                PluralFileFixtures.plural(
                    "miles", "%#.1@n@", PluralFileFixtures.variable("n", "f", "other=%.1f miles")),
                PluralFileFixtures.plural(
                    "files", "%#@n@", PluralFileFixtures.variable("n", "@", "other=%@ files"))));
    FileHelpers.write(
        cli.folder().resolve("C.stringsdict"), cli.readFile("en.lproj/Localizable.stringsdict"));
  }

  @Test
  void inSwift() {
    List<String> command =
        new ArrayList<>(List.of("swiftc", "-swift-version", "6", "-o", "app", "main.swift"));
    StringBuilder main = new StringBuilder();
    for (String template :
        List.of("structured-swift5", "flat-swift5", "flat-swift5-objc", "enum-swift5")) {
      String type = "T" + command.size();
      cli.run(
              "strings A.strings B.stringsdict C.stringsdict Localizable.xcstrings -n " + template,
              "--param",
              "enumName=" + type,
              "-o",
              type + ".swift")
          .assertSucceeded();
      command.add(type + ".swift");
      main.append(
          """
          do {
            let shown: [T.Localizable_] = [T.Localizable.open, T.Localizable.open("x")]
            print(shown.map { "\\($0)" }, T.C.same(3, 7), T.C.same(3), T.B.miles(2.5), T.B.files("2"))
            _ = (T.B.miles("x"), T.A.file(1.5), T.A.mix(1))
            let plain: [T.A_] = [T.A.file, T.A.mix, T.A.help(7)]
            print(T.A.link("Al"), T.A.link(1, 2, 3, 4, "Bo"), T.A.link(1, 2, 3, 4, 5, "Cy"))
            print(plain.map { "\\($0)" })
          }
          """
              .replaceAll("T\\.(\\w+)_", template.startsWith("enum") ? "T.$1" : "String")
              .replace("T.", type + "."));
    }
    cli.writeFile("main.swift", main.toString());
    assertThat(SwiftToolchain.run(cli.folder(), command.toArray(String[]::new)).assertSucceeded())
        .contains("is deprecated");
    assertThat(SwiftToolchain.run(cli.folder(), "./app").assertSucceeded())
        .isEqualTo(
            """
            ["Tap here", "Tap here"] 3 files are left 3 files are left 2.5 miles 2 files
            ftp%3A%2F%2Fhost%2Fmy%20file a.com%2Fb Al ftp%3A%2F%2Fhost%2Fmy%20file a.com%2Fb Bo ftp%3A%2F%2Fhost%2Fmy%20file a.com%2Fb Cy
            ["example.com/my%20file", "50 %ige", "%c3%bcber 7"]
            """
                .repeat(4));
  }

  @Test
  void inObjectiveC() {

    for (String part : List.of("h", "m")) {
      cli.run(
              "strings C.stringsdict Localizable.xcstrings -n objc-"
                  + part
                  + " -o Localizable."
                  + part)
          .assertSucceeded();
    }
    cli.writeFile(
        "main.m",
        """
        #import "Localizable.h"
        int main(void) {
          [NSAutoreleasePool new];
          puts([[Localizable open] UTF8String]);
          puts([[Localizable openWithValue:@"x"] UTF8String]);
          puts([[C sameWithValues:3 :7] UTF8String]);
        }
        """);
    assertThat(ObjectiveCToolchain.buildAndRun(cli.folder(), "main.m Localizable.m"))
        .isEqualTo("Tap here\nTap here\n3 files are left\n");
  }
}
