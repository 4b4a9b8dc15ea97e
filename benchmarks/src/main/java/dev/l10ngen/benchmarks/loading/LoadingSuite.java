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

/** Builds Home Assistant's texts into a jar for us and one for ResourceBundle, and starts each. */
public final class LoadingSuite implements BenchmarkSuite {
  private static final String PEER_LABEL = "`ResourceBundle`";
  // Enough for this app's files, whose escapes mean the same in a properties file.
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
      Path scratch = BenchmarkFiles.createTempFolder(name());
      String ours =
          BenchmarkFiles.classPath(
              buildL10nGenJar(app.get(), scratch), BenchmarkFiles.jar("runtime"));
      String peer = BenchmarkFiles.classPath(buildResourceBundleJar(app.get(), scratch));
      rows.add(compare("First text in a new JVM", ours, peer, "plain", 21, "ms"));
      rows.add(compare("First text with a number in a new JVM", ours, peer, "number", 21, "ms"));
      rows.add(compare("Heap for one locale", ours, peer, "heap", 3, "KB"));
    }
    Cost size = new Cost(Files.size(BenchmarkFiles.jar("runtime")) / 1000.0, "KB");
    rows.add(ReportRow.ofMaxCost("Runtime jar", size, new Cost(120, "KB")));
    return rows;
  }

  private static ReportRow compare(
      String work, String ours, String peer, String probe, int rounds, String unit)
      throws IOException, InterruptedException {
    double[] medians =
        TimedCommand.measureMedians(
            rounds,
            TimedCommand.Result::outputAsNumber,
            TimedCommand.ofJdkTool("java", "-XX:+UseSerialGC", "-cp", ours, "app.Ours", probe),
            TimedCommand.ofJdkTool("java", "-XX:+UseSerialGC", "-cp", peer, "app.Peer", probe));
    return ReportRow.ofMaxCostRatio(
        work, new Cost(medians[0], unit), PEER_LABEL, new Cost(medians[1], unit), 1);
  }

  private static Path buildL10nGenJar(Path app, Path scratch)
      throws IOException, InterruptedException {
    Path classes = scratch.resolve("ours");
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
            Files.createDirectories(scratch.resolve("generated")),
            copySource("Probe", scratch),
            copySource("Ours", scratch))
        .run();
    return createJar(classes);
  }

  private static Path buildResourceBundleJar(Path app, Path scratch)
      throws IOException, InterruptedException {
    Path classes = scratch.resolve("peer");
    TimedCommand.ofJdkTool(
            "javac", "-d", classes, copySource("Probe", scratch), copySource("Peer", scratch))
        .run();
    // With no base bundle, which ResourceBundle would load as well.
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

  private static Path copySource(String name, Path scratch) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(
            LoadingSuite.class.getResourceAsStream("/loading/" + name + ".java"))) {
      return Files.write(scratch.resolve(name + ".java"), in.readAllBytes());
    }
  }

  private static Path createJar(Path classes) throws IOException, InterruptedException {
    Path jar = Path.of(classes + ".jar");
    TimedCommand.ofJdkTool("jar", "--create", "--file", jar, "-C", classes, ".").run();
    return jar;
  }
}
