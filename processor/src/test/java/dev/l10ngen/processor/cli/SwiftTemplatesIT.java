package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.kinds.strings.StringsKind;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.SwiftToolchain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every bundled Swift template with every parameter as one module, and runs it. */
class SwiftTemplatesIT {
  private static final List<String> TEMPLATES =
      new StringsKind()
          .templates().bundledNames().stream().filter(it -> it.contains("swift")).toList();
  private static final List<String> PARAMETERS =
      List.of(
          "",
          " --param publicAccess --param noComments --param bundle=Bundle.main",
          " --param accessLevel=package --param forceFileNameEnum --param lookupFunction=Own.text",
          " --option naming=l10ngen Other.strings",
          " --param argumentLabels --param stringArguments --param nonisolated=false");

  private static final String STAND_INS =
      """
      import Foundation
            enum Own {
        static func text(_ key: String, _ table: String, _ value: String) -> String {
          "\\(table)/\\(key)/\\(value)"
        }
      }
      """;

  private static final String MAIN =
      """
      import Foundation
      print(T00.text)
      print(T00.greetings("Zo\u00EB", 30), T10.swapped(1, "two"), T20.onlyEnglish, separator: "|")
      print(tr(T30.greetings("Zo\u00EB", 30)), T30.percent, T00.percent(0.5), separator: "|")
      "text".withCString { print(T00.all("a", 1, 2.5, 65, $0, UnsafeRawPointer(bitPattern: 255)!)) }
      print(T00.skipped("x", 7), T00.star(3, 1), T00.lineBreakQuotedX, T00._404.title, separator: "|")
      print(T02.Localizable.greetings("A", 1), T03.Other.other, separator: "|")
      print(T40.greetings("B", 2).shown, T40.text.shown == "text=" + T00.text, separator: "|")
      T00Locale.current = Locale(identifier: "de_AT")
      T11Locale.current = Locale(identifier: "de")
      print(T00.greetings("C", 3), T00.percent, T00.Only.english, T11.percent, T10.percent, separator: "|")
      T00Locale.current = Locale(identifier: "zh_TW")
      print(T00.percent)
      """;

  @Test
  void compileUnderSwiftSixAndRun(@TempDir Path folder) {
    CliRunner cli =
        new CliRunner(folder)
            .writeFile("en.lproj/Localizable.strings", AwkwardTexts.TABLE)
            .writeFile("de.lproj/Localizable.strings", AwkwardTexts.GERMAN)
            .writeFile("zh-Hant.lproj/Localizable.strings", "percent = traditional;")
            .writeFile("Other.strings", "other = \"loose\";")
            .writeFile("Empty.strings", "")
            .writeFile("StandIns.swift", STAND_INS)
            .writeFile("Styled.swift", SwiftToolchain.readStubSource("texts/Styled"))
            .writeFile("main.swift", MAIN);
    List<String> command =
        new ArrayList<>(
            List.of("swiftc -swift-version 6 -warnings-as-errors -wmo -package-name p".split(" ")));
    for (int t = 0; t < TEMPLATES.size(); t++) {
      String start = "strings -n " + TEMPLATES.get(t) + " ";
      for (int p = 0; p < PARAMETERS.size(); p++) {
        String inputs = "en.lproj/Localizable.strings" + PARAMETERS.get(p);
        command.add(generate(cli, start + inputs, "T" + t + p));
      }
      command.add(generate(cli, start + "Empty.strings", "Empty" + t));
    }
    command.addAll(List.of("StandIns.swift", "Styled.swift", "main.swift", "-o", "app"));
    SwiftToolchain.run(folder, command.toArray(String[]::new)).assertSucceeded();

    assertThat(SwiftToolchain.run(folder, "./app").assertSucceeded())
        .isEqualTo(
            AwkwardTexts.TEXT
                + """

                Hello Zo\u00EB, you are 30|two then 1|English only
                Hello Zo\u00EB, you are 30|not 100% guaranteed, 5% off|not 100% guaranteed, 5% off
                a 1 2.5 A text 0xff
                7|  1|odd key|b
                Localizable/greetings/Hello A, you are 1|loose
                greetings=Hello B, you are 2|true
                Hallo C, du bist 3|nicht 100% garantiert|English only|nicht 100% garantiert|\
                not 100% guaranteed, 5% off
                traditional
                """);
    assertThat(cli.readFile("T00.swift")).contains("/// \"English only\"");
    assertThat(cli.readFile("T01.swift")).doesNotContain("/// \"English only\"");
  }

  private static String generate(CliRunner cli, String line, String name) {
    cli.run(line, "--param", "enumName=" + name, "-o", name + ".swift").assertSucceeded();
    cli.writeFile(name + ".swift", cli.readFile(name + ".swift").replace("import SwiftUI", ""));
    return name + ".swift";
  }
}
