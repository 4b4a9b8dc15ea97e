package dev.l10ngen.benchmarks.swift;

import dev.l10ngen.benchmarks.harness.BenchmarkFiles;
import dev.l10ngen.benchmarks.harness.BenchmarkSuite;
import dev.l10ngen.benchmarks.harness.Median;
import dev.l10ngen.benchmarks.harness.ReportRow;
import dev.l10ngen.benchmarks.harness.ReportRow.Cost;
import dev.l10ngen.benchmarks.harness.TimedCommand;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Measures the generated Swift accessors. It builds one program with {@code swiftc -O}, which
 * alternates between them and plain bundle lookups.
 */
public final class SwiftSuite implements BenchmarkSuite {
  private static final int ROUNDS = 21;
  private static final int FILLER_KEY_COUNT = 500;

  @Override
  public String name() {
    return "swift";
  }

  @Override
  public List<ReportRow> run() throws IOException, InterruptedException {
    Path folder = BenchmarkFiles.createTempFolder(name());
    if (runScript(folder, "command -v ${L10NGEN_SWIFT_EXEC:-swiftc} || true").isEmpty()) {
      System.err.println("Skipping the benchmarks that need swiftc or L10NGEN_SWIFT_EXEC");
      return List.of();
    }
    writeApp(folder);
    runScript(folder, "$L10NGEN_SWIFT_EXEC swiftc -O main.swift L10n.swift -o app");
    // The first round only warms up.
    List<String> rounds =
        runScript(folder, "$L10NGEN_SWIFT_EXEC env LANG=en_US.UTF-8 ./app " + (ROUNDS + 1))
            .lines()
            .skip(1)
            .toList();
    return List.of(
        ReportRow.ofMinSpeedup(
            "Swift: plain text",
            medianCost(rounds, 0),
            "A bundle lookup",
            medianCost(rounds, 1),
            10),
        ReportRow.ofMaxCostRatio(
            "Swift: a string and a number",
            medianCost(rounds, 2),
            "That lookup and `String(format:)`",
            medianCost(rounds, 3),
            1));
  }

  private static void writeApp(Path folder) throws IOException, InterruptedException {
    String fillerEntries =
        IntStream.range(0, FILLER_KEY_COUNT)
            .mapToObj(i -> "other" + i + " = \"Text\";\n")
            .collect(Collectors.joining());
    Path table =
        Files.writeString(
            Files.createDirectory(folder.resolve("en.lproj")).resolve("Localizable.strings"),
            "title = \"Your inbox\"; inbox = \"%@ has %d unread messages\";\n" + fillerEntries);
    TimedCommand.ofJdkTool(
            "java",
            "-jar",
            BenchmarkFiles.jar("processor"),
            "strings",
            table,
            "-o",
            folder.resolve("L10n.swift"))
        .run();
    try (InputStream in = SwiftSuite.class.getResourceAsStream("/swift/main.swift")) {
      Files.write(folder.resolve("main.swift"), in.readAllBytes());
    }
  }

  private static String runScript(Path folder, String script)
      throws IOException, InterruptedException {
    return new TimedCommand(List.of("sh", "-c", "cd \"$0\" && " + script, folder.toString()))
        .run()
        .output();
  }

  private static Cost medianCost(List<String> rounds, int column) {
    return new Cost(
        Median.of(rounds.stream().mapToDouble(it -> Double.parseDouble(it.split(" ", -1)[column]))),
        "ns");
  }
}
