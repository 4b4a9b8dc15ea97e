package dev.l10ngen.processor.corpus;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.corpus.CorpusApp.Call;
import dev.l10ngen.processor.testing.SwiftToolchain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the Swift code that is generated for real apps, with the Swift compiler and Foundation. */
class SwiftIT {
  @TempDir Path folder;

  private void copySwift(CorpusApp app) {
    FileHelpers.write(
        folder.resolve("L10n.swift"),
        FileHelpers.readString(app.generated().sourceFile("L10n.swift")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"coteditor", "rectangle", "utm"})
  void compiles(String name) {
    SwiftToolchain.assertCompiles(CorpusApp.of(name).generated().sourceFile("L10n.swift"), folder);
  }

  @Test
  void hasSwiftGensPathAndParametersForEveryKey() throws Exception {
    CorpusApp app = CorpusApp.of("home-assistant");
    StringsOracle oracle = OracleFiles.read(app.files(), "Localizable");
    StringBuilder uses = new StringBuilder();
    int falseFloats = 0;
    for (String[] row : RealAppsIT.swiftGenNames()) {
      boolean falseFloat = oracle.anyTextOf(row[0], text -> text.contains("100% guaranteed"));
      falseFloats += falseFloat ? 1 : 0;
      String type = row[2].isEmpty() || falseFloat ? "String" : "((" + row[2] + ") -> String)";
      // This checks the exact type. "is" would also accept a function with wider parameter types
      // than SwiftGen's.
      uses.append("same(Box(" + row[1] + ").type, " + type + ".self)\n");
    }
    copySwift(app);
    FileHelpers.write(
        folder.resolve("main.swift"),
        "struct Box<T> { init(_ value: T) {}; var type: Of<T> { Of() } }\nstruct Of<T> {}\n"
            + "func same<T>(_ a: Of<T>, _ b: T.Type) {}\n"
            + uses);

    assertThat(falseFloats).isEqualTo(1);
    SwiftToolchain.run(folder, "swiftc", "-typecheck", "main.swift", "L10n.swift")
        .assertSucceeded();
  }

  /**
   * Compares all non-plural keys of the sample app and Sparkle. For the other apps, it compares the
   * keys that have a percent sign in any locale.
   */
  @ParameterizedTest
  @ValueSource(strings = {"sample-app", "home-assistant", "sparkle", "stats", "datetools"})
  void printsWhatJavaPrints(String name) throws Exception {
    CorpusApp app = CorpusApp.of(name);
    List<Call> all = app.calls();
    StringsOracle oracle = OracleFiles.read(app.files(), all.get(0).table());
    List<Call> calls =
        all.stream()
            .filter(
                call ->
                    oracle.anyTextOf(
                        call.key(),
                        text ->
                            List.of("sample-app", "sparkle").contains(name) || text.contains("%")))
            // Foundation has no plurals on Linux, and misreads the escape that stands for "›".
            .filter(call -> !oracle.anyTextOf(call.key(), text -> text.matches("(?s).*(#@|›).*")))
            .toList();
    // Swift does not recognize gre.lproj, and its older CLDR data uses different digits for Arabic
    // without a region.
    List<String> tags =
        oracle.locales().stream()
            .filter(tag -> !tag.equals("el") || !name.equals("datetools"))
            .map(tag -> tag.equals("ar") ? "ar-EG" : tag)
            .toList();
    copySwift(app);
    FileHelpers.write(folder.resolve("main.swift"), program(calls, tags));
    for (Path file : FileHelpers.findFiles(app.files(), ".strings")) {
      FileHelpers.write(folder.resolve(app.files().relativize(file)), FileHelpers.readBytes(file));
    }

    SwiftToolchain.run(
            folder, "swiftc", "-swift-version", "6", "main.swift", "L10n.swift", "-o", "app")
        .assertSucceeded();
    List<String> printed =
        List.of(SwiftToolchain.run(folder, "./app").assertSucceeded().split("\0"));

    List<String> expected = new ArrayList<>();
    tags.forEach(
        tag ->
            calls.forEach(
                call -> expected.add(tag + " " + call.text(tag, call.arguments(12_345)))));
    assertThat(calls.size()).isAtLeast(5);
    assertThat(printed).containsExactlyElementsIn(expected).inOrder();
  }

  private static String program(List<Call> calls, List<String> tags) {
    StringBuilder program = new StringBuilder("import Foundation\n");
    program.append("for tag in [\"" + String.join("\", \"", tags) + "\"] {\n");
    program.append("L10nLocale.current = Locale(identifier: tag)\n");
    for (Call call : calls) {
      String arguments =
          Stream.of(call.arguments(12_345))
              .map(it -> it instanceof String ? "\"" + it + "\"" : it.toString())
              .collect(Collectors.joining(", "));
      String use = call.swiftPath() + (arguments.isEmpty() ? "" : "(" + arguments + ")");
      program.append("print(tag, " + use + ", terminator: \"\\0\")\n");
    }
    return program.append("}\n").toString();
  }
}
