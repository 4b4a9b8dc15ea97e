package dev.l10ngen.benchmarks.loading;

import dev.l10ngen.benchmarks.harness.BenchmarkFiles;
import dev.l10ngen.benchmarks.harness.BenchmarkSuite;
import dev.l10ngen.benchmarks.harness.ReportRow;
import dev.l10ngen.benchmarks.harness.ReportRow.Cost;
import dev.l10ngen.benchmarks.harness.TimedCommand;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Measures the cost of loading texts in a new JVM. It builds Home Assistant's texts into one jar
 * for L10nGen and one for {@code ResourceBundle}, and runs each.
 */
public final class LoadingSuite implements BenchmarkSuite {
  private static final String PEER_LABEL = "`ResourceBundle`";
  // This simple pattern is enough for this app, whose escapes mean the same in a properties file.
  private static final Pattern ENTRY_PATTERN =
      Pattern.compile("(?m)^\"([^\"]+)\" = \"((?:[^\"\\\\]++|\\\\.)*+)\";");

  @Override
  public String name() {
    return "loading";
  }

  @Override
  public List<ReportRow> run() throws IOException, InterruptedException {
    List<ReportRow> rows = new ArrayList<>();
    Optional<Path> app = BenchmarkFiles.findCorpusApp("home-assistant");
    if (app.isPresent()) {
      Path tempFolder = BenchmarkFiles.createTempFolder(name());
      String ourClassPath =
          BenchmarkFiles.classPath(
              buildL10nGenJar(app.get(), tempFolder), BenchmarkFiles.jar("runtime"));
      String peerClassPath =
          BenchmarkFiles.classPath(buildResourceBundleJar(app.get(), tempFolder));
      rows.add(compare("First text in a new JVM", ourClassPath, peerClassPath, "plain", 21, "ms"));
      rows.add(
          compare(
              "First text with a number in a new JVM",
              ourClassPath,
              peerClassPath,
              "number",
              21,
              "ms"));
      rows.add(compare("Heap for one locale", ourClassPath, peerClassPath, "heap", 3, "KB"));
    }
    Cost size = new Cost(Files.size(BenchmarkFiles.jar("runtime")) / 1000.0, "KB");
    rows.add(ReportRow.ofMaxCost("Runtime jar", size, new Cost(120, "KB")));
    return rows;
  }

  private static ReportRow compare(
      String workload,
      String ourClassPath,
      String peerClassPath,
      String probe,
      int rounds,
      String unit)
      throws IOException, InterruptedException {
    double[] medians =
        TimedCommand.measureMedians(
            rounds,
            TimedCommand.Result::outputAsNumber,
            TimedCommand.ofJdkTool(
                "java", "-XX:+UseSerialGC", "-cp", ourClassPath, "app.Ours", probe),
            TimedCommand.ofJdkTool(
                "java", "-XX:+UseSerialGC", "-cp", peerClassPath, "app.Peer", probe));
    return ReportRow.ofMaxCostRatio(
        workload, new Cost(medians[0], unit), PEER_LABEL, new Cost(medians[1], unit), 1);
  }

  private static Path buildL10nGenJar(Path app, Path tempFolder)
      throws IOException, InterruptedException {
    Path classes = tempFolder.resolve("ours");
    TimedCommand.ofJdkTool(
            "javac",
            "-processorpath",
            BenchmarkFiles.jar("processor"),
            "-cp",
            BenchmarkFiles.classPath(
                BenchmarkFiles.jar("annotations"), BenchmarkFiles.jar("runtime")),
            "-Al10ngen.resourceRoots=" + app,
            "-d",
            classes,
            "-s",
            Files.createDirectories(tempFolder.resolve("generated")),
            copySource("Probe", tempFolder),
            copySource("Ours", tempFolder))
        .run();
    return createJar(classes);
  }

  private static Path buildResourceBundleJar(Path app, Path tempFolder)
      throws IOException, InterruptedException {
    Path classes = tempFolder.resolve("peer");
    TimedCommand.ofJdkTool(
            "javac", "-d", classes, copySource("Probe", tempFolder), copySource("Peer", tempFolder))
        .run();
    // No base bundle is written, because ResourceBundle would load it as well.
    for (String language : List.of("de", "fr")) {
      String strings = Files.readString(app.resolve(language + ".lproj/Localizable.strings"));
      List<String> lines =
          ENTRY_PATTERN
              .matcher(strings)
              .results()
              .map(
                  entry ->
                      entry.group(1)
                          + "="
                          + entry.group(2).replace("\n", "\\n").replace("%li", "{0}"))
              .toList();
      Files.write(classes.resolve("texts_" + language + ".properties"), lines);
    }
    return createJar(classes);
  }

  private static Path copySource(String name, Path tempFolder) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(
            LoadingSuite.class.getResourceAsStream("/loading/" + name + ".java"))) {
      return Files.write(tempFolder.resolve(name + ".java"), in.readAllBytes());
    }
  }

  private static Path createJar(Path classes) throws IOException, InterruptedException {
    Path jar = Path.of(classes + ".jar");
    TimedCommand.ofJdkTool("jar", "--create", "--file", jar, "-C", classes, ".").run();
    return jar;
  }
}
