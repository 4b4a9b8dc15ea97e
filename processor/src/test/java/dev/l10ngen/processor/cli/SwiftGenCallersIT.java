package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.SwiftToolchain;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests that code written against SwiftGen's output compiles against L10nGen's. */
class SwiftGenCallersIT {
  private static final Map<String, String> ARGUMENTS =
      Map.of(
          "Any",
          "\"a\"",
          "Int",
          "Int(1)",
          "Float",
          "Float(1)",
          "CChar",
          "CChar(1)",
          "UnsafePointer<CChar>",
          "cString",
          "UnsafeRawPointer",
          "pointer");

  @TempDir Path folder;

  @Test
  void homeAssistantsConfigurationRunsUnchanged() {
    Path app = Prerequisites.corpusPath("home-assistant");
    FileHelpers.copyFolder(
        app.resolve("en.lproj"), folder.resolve("Sources/App/Resources/en.lproj"));
    FileHelpers.copyFolder(
        app.resolve("SharedAssets.xcassets"),
        folder.resolve("Sources/Shared/Assets/SharedAssets.xcassets"));
    CliRunner cli =
        new CliRunner(folder)
            .writeFile("swiftgen.yml", FileHelpers.readString(app.resolve("swiftgen.yml")));
    // The configuration refers to these three files, which the corpus does not include.
    cli.writeFile(
            "Sources/Shared/Resources/Info.plist", "<dict><key>Name</key><string>a</string></dict>")
        .writeFile("Tools/MaterialDesignIcons.json", "[{\"name\": \"cup\"}]")
        .writeFile("Tools/icons.stencil", "{{ files.first.document.data.first.name }}");
    cli.run("").assertSucceeded();
    assertThat(cli.readFile("Sources/HAIconic/Sources/MaterialDesignIcons.swift")).isEqualTo("cup");

    List<String> calls = calls(app);
    assertThat(calls).hasSize(2766);
    cli.writeFile(
        "Current.swift",
        "enum Current { static let localized = Localized() }\n"
            + "struct Localized { func string(_ k: String, _ t: String, _ v: String) -> String { v } }");
    String generated = "Sources/Shared/Resources/SwiftGen/";
    typeCheck(
        calls,
        "Current.swift",
        generated + "Strings.swift",
        generated + "CoreStrings.swift",
        generated + "FrontendStrings.swift");
  }

  @ParameterizedTest
  @CsvSource({
    "stats, en.lproj/Localizable.strings, 462",
    "sparkle, Base.lproj/Sparkle.strings, 66"
  })
  void sentenceKeysKeepTheirNames(String name, String table, int count) {
    Path app = Prerequisites.corpusPath(name);
    new CliRunner(folder).run("strings -o L10n.swift", app.resolve(table)).assertSucceeded();
    List<String> calls = calls(app);
    assertThat(calls).hasSize(count);
    typeCheck(calls, "L10n.swift");
  }

  /** Returns a call for each key, except for the accessors that SwiftGen declared twice. */
  private static List<String> calls(Path app) {
    Map<String, Integer> uses = new LinkedHashMap<>();
    for (String line :
        FileHelpers.readString(app.resolve("swiftgen-names.tsv")).lines().skip(1).toList()) {
      String[] cells = line.split("\t", -1);
      String arguments =
          Stream.of(cells[2].split(","))
              .map(ARGUMENTS::get)
              .collect(Collectors.joining(", ", "(", ")"));
      uses.merge(cells[1] + (cells[2].isEmpty() ? "" : arguments), 1, Integer::sum);
    }
    uses.values().removeIf(count -> count > 1);
    return List.copyOf(uses.keySet());
  }

  private void typeCheck(List<String> calls, String... files) {
    FileHelpers.write(
        folder.resolve("Calls.swift"),
        calls.stream()
            .map(call -> "  let _: String = " + call + "\n")
            .collect(
                Collectors.joining(
                    "",
                    "func use(cString: UnsafePointer<CChar>, pointer: UnsafeRawPointer) {\n",
                    "}\n")));
    Stream<String> start =
        Stream.of("swiftc -swift-version 6 -typecheck -wmo Calls.swift".split(" "));
    SwiftToolchain.run(folder, Stream.concat(start, Stream.of(files)).toArray(String[]::new))
        .assertSucceeded();
  }
}
