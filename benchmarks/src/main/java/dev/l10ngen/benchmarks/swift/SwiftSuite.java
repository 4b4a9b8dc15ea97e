package dev.l10ngen.benchmarks.swift;

import dev.l10ngen.benchmarks.harness.FreshProcess;
import dev.l10ngen.benchmarks.harness.Median;
import dev.l10ngen.benchmarks.harness.Project;
import dev.l10ngen.benchmarks.harness.Row;
import dev.l10ngen.benchmarks.harness.Row.Cost;
import dev.l10ngen.benchmarks.harness.Suite;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds one program with {@code swiftc -O}, in which our calls and the peer's take turns. */
public final class SwiftSuite implements Suite {
  private static final int ROUNDS = 21;
  private static final int OTHER_KEYS = 500;

  @Override
  public String name() {
    return "swift";
  }

  @Override
  public List<Row> run() throws IOException, InterruptedException {
    Path folder = Project.scratch(name());
    if (inFolder(folder, "command -v ${L10NGEN_SWIFT_EXEC:-swiftc} || true").isEmpty()) {
      System.err.println("Skipping what needs swiftc, or L10NGEN_SWIFT_EXEC");
      return List.of();
    }
    writeApp(folder);
    inFolder(folder, "$L10NGEN_SWIFT_EXEC swiftc -O main.swift L10n.swift -o app");
    // The first round only warms up.
    List<String> rounds =
        inFolder(folder, "$L10NGEN_SWIFT_EXEC env LANG=en_US.UTF-8 ./app " + (ROUNDS + 1))
            .lines()
            .skip(1)
            .toList();
    return List.of(
        Row.faster("Swift: plain text", cost(rounds, 0), "A bundle lookup", cost(rounds, 1), 10),
        Row.within(
            "Swift: a string and a number",
            cost(rounds, 2),
            "That lookup and `String(format:)`",
            cost(rounds, 3),
            1));
  }

  private static void writeApp(Path folder) throws IOException, InterruptedException {
    String others =
        IntStream.range(0, OTHER_KEYS)
            .mapToObj(i -> "other" + i + " = \"Text\";\n")
            .collect(Collectors.joining());
    Path table =
        Files.writeString(
            Files.createDirectory(folder.resolve("en.lproj")).resolve("Localizable.strings"),
            "title = \"Your inbox\"; inbox = \"%@ has %d unread messages\";\n" + others);
    FreshProcess.jdk(
            "java",
            "-jar",
            Project.jar("processor"),
            "strings",
            table,
            "-o",
            folder.resolve("L10n.swift"))
        .run();
    try (InputStream in = SwiftSuite.class.getResourceAsStream("/swift/main.swift")) {
      Files.write(folder.resolve("main.swift"), in.readAllBytes());
    }
  }

  private static String inFolder(Path folder, String script)
      throws IOException, InterruptedException {
    return new FreshProcess(List.of("sh", "-c", "cd \"$0\" && " + script, folder.toString()))
        .run()
        .output();
  }

  private static Cost cost(List<String> rounds, int column) {
    return new Cost(
        Median.of(rounds.stream().mapToDouble(it -> Double.parseDouble(it.split(" ", -1)[column]))),
        "ns");
  }
}
