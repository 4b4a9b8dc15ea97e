package dev.l10ngen.benchmarks.loading;

import dev.l10ngen.benchmarks.harness.FreshProcess;
import dev.l10ngen.benchmarks.harness.Project;
import dev.l10ngen.benchmarks.harness.Row;
import dev.l10ngen.benchmarks.harness.Row.Cost;
import dev.l10ngen.benchmarks.harness.Suite;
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
public final class LoadingSuite implements Suite {
  private static final String PEER = "`ResourceBundle`";
  // Enough for this app's files, whose escapes mean the same in a properties file.
  private static final Pattern ENTRY =
      Pattern.compile("(?m)^\"([^\"]+)\" = \"((?:[^\"\\\\]++|\\\\.)*+)\";");

  @Override
  public String name() {
    return "loading";
  }

  @Override
  public List<Row> run() throws IOException, InterruptedException {
    List<Row> rows = new ArrayList<>();
    Optional<Path> app = Project.corpus("home-assistant");
    if (app.isPresent()) {
      Path scratch = Project.scratch(name());
      String ours = Project.classPath(buildOurs(app.get(), scratch), Project.jar("runtime"));
      String peer = Project.classPath(buildPeer(app.get(), scratch));
      rows.add(compare("First text in a new JVM", ours, peer, "plain", 21, "ms"));
      rows.add(compare("First text with a number in a new JVM", ours, peer, "number", 21, "ms"));
      rows.add(compare("Heap for one locale", ours, peer, "heap", 3, "KB"));
    }
    Cost size = new Cost(Files.size(Project.jar("runtime")) / 1000.0, "KB");
    rows.add(Row.atMost("Runtime jar", size, new Cost(120, "KB")));
    return rows;
  }

  private static Row compare(
      String work, String ours, String peer, String probe, int rounds, String unit)
      throws IOException, InterruptedException {
    double[] medians =
        FreshProcess.medians(
            rounds,
            FreshProcess.Run::printedNumber,
            FreshProcess.jdk("java", "-XX:+UseSerialGC", "-cp", ours, "app.Ours", probe),
            FreshProcess.jdk("java", "-XX:+UseSerialGC", "-cp", peer, "app.Peer", probe));
    return Row.within(work, new Cost(medians[0], unit), PEER, new Cost(medians[1], unit), 1);
  }

  private static Path buildOurs(Path app, Path scratch) throws IOException, InterruptedException {
    Path classes = scratch.resolve("ours");
    FreshProcess.jdk(
            "javac",
            "-processorpath",
            Project.jar("processor"),
            "-cp",
            Project.classPath(Project.jar("annotations"), Project.jar("runtime")),
            "-Al10ngen.resourceRoots=" + app,
            "-d",
            classes,
            "-s",
            Files.createDirectories(scratch.resolve("generated")),
            source("Probe", scratch),
            source("Ours", scratch))
        .run();
    return jar(classes);
  }

  private static Path buildPeer(Path app, Path scratch) throws IOException, InterruptedException {
    Path classes = scratch.resolve("peer");
    FreshProcess.jdk("javac", "-d", classes, source("Probe", scratch), source("Peer", scratch))
        .run();
    // With no base bundle, which ResourceBundle would load as well.
    for (String language : List.of("de", "fr")) {
      String strings = Files.readString(app.resolve(language + ".lproj/Localizable.strings"));
      List<String> lines =
          ENTRY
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
    return jar(classes);
  }

  private static Path source(String name, Path scratch) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(
            LoadingSuite.class.getResourceAsStream("/loading/" + name + ".java"))) {
      return Files.write(scratch.resolve(name + ".java"), in.readAllBytes());
    }
  }

  private static Path jar(Path classes) throws IOException, InterruptedException {
    Path jar = Path.of(classes + ".jar");
    FreshProcess.jdk("jar", "--create", "--file", jar, "-C", classes, ".").run();
    return jar;
  }
}
