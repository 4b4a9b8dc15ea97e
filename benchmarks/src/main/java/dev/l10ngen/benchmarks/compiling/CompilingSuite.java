package dev.l10ngen.benchmarks.compiling;

import dev.l10ngen.benchmarks.harness.BenchmarkFiles;
import dev.l10ngen.benchmarks.harness.BenchmarkSuite;
import dev.l10ngen.benchmarks.harness.ReportRow;
import dev.l10ngen.benchmarks.harness.ReportRow.Cost;
import dev.l10ngen.benchmarks.harness.TimedCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Times javac on the sample app's texts, on Home Assistant's, and on ten times as many keys. If the
 * variable {@code L10NGEN_OTHER_JAR} names another processor jar, that is timed in the same run.
 */
public final class CompilingSuite implements BenchmarkSuite {
  private static final String BASELINE_LABEL = "`javac -proc:none`";
  private static final String TABLE = "Localizable.strings";
  private static final int COPIES = 10;

  @Override
  public String name() {
    return "compiling";
  }

  @Override
  public List<ReportRow> run() throws IOException, InterruptedException {
    List<ReportRow> rows = new ArrayList<>();
    JavacProject sample = createProject(BenchmarkFiles.file("sample-app/src/main/resources"));
    measure("The sample app", sample, 15, rows);
    Optional<Path> texts = BenchmarkFiles.findCorpusApp("home-assistant");
    if (texts.isPresent()) {
      Cost once = measure("Home Assistant", createProject(texts.get()), 11, rows);
      JavacProject large = createProject(createEnlargedCopy(texts.get()));
      Cost tenTimes = new Cost(large.commandWithProcessor().run().millis() / 1000, "s");
      rows.add(ReportRow.ofMaxCostRatio("Ten times its keys", tenTimes, "once", once, COPIES));
      rows.add(
          ReportRow.ofMaxCost(
              "Ten times its keys, heap", large.findMinimumHeap(512), new Cost(1024, "MB")));
    }
    return rows;
  }

  private JavacProject createProject(Path texts) throws IOException {
    return new JavacProject(TABLE, texts, BenchmarkFiles.createTempFolder(name()));
  }

  /** Adds the rows of one project, and returns the median time of its compilation. */
  private static Cost measure(
      String workload, JavacProject project, int rounds, List<ReportRow> rows)
      throws IOException, InterruptedException {
    List<TimedCommand> commands =
        new ArrayList<>(List.of(project.commandWithProcessor(), project.commandWithoutProcessor()));
    String otherJar = System.getenv("L10NGEN_OTHER_JAR");
    if (otherJar != null) {
      commands.add(project.commandWithProcessor(Path.of(otherJar)));
    }
    double[] seconds =
        TimedCommand.measureMedians(
            rounds, run -> run.millis() / 1000, commands.toArray(TimedCommand[]::new));
    Cost time = new Cost(seconds[0], "s");
    rows.add(ReportRow.ofCostRatio(workload, time, BASELINE_LABEL, new Cost(seconds[1], "s")));
    if (otherJar != null) {
      rows.add(ReportRow.ofCostRatio(workload, time, "the other jar", new Cost(seconds[2], "s")));
    }
    return time;
  }

  /** Repeats every locale's file ten times, with the keys of each copy in a group of their own. */
  private Path createEnlargedCopy(Path texts) throws IOException {
    Path copy = BenchmarkFiles.createTempFolder(name());
    try (Stream<Path> folders = Files.list(texts)) {
      for (Path folder : folders.filter(it -> Files.exists(it.resolve(TABLE))).toList()) {
        String entries = Files.readString(folder.resolve(TABLE));
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < COPIES; i++) {
          all.append(entries.replaceAll("(?m)^\"(?=[^\"]+\" = \")", "\"copy" + i + "."))
              .append('\n');
        }
        Path target = Files.createDirectory(copy.resolve(texts.relativize(folder)));
        Files.writeString(target.resolve(TABLE), all);
      }
    }
    return copy;
  }
}
