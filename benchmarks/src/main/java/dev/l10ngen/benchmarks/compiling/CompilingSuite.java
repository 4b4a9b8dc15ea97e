package dev.l10ngen.benchmarks.compiling;

import dev.l10ngen.benchmarks.harness.BenchmarkFiles;
import dev.l10ngen.benchmarks.harness.BenchmarkSuite;
import dev.l10ngen.benchmarks.harness.ReportRow;
import dev.l10ngen.benchmarks.harness.ReportRow.Cost;
import dev.l10ngen.benchmarks.harness.TimedCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Compiles the sample app's texts, Home Assistant's, and ten times as many, with the checks and
 * Swift.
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
    JavacProject sample =
        new JavacProject(
            TABLE,
            BenchmarkFiles.file("sample-app/src/main/resources"),
            BenchmarkFiles.createTempFolder(name()));
    double[] few =
        TimedCommand.measureMedians(
            15,
            run -> run.millis() / 1000,
            sample.commandWithProcessor(),
            sample.commandWithoutProcessor());
    ReportRow first =
        ReportRow.ofMaxCostRatio(
            "The sample app", new Cost(few[0], "s"), BASELINE_LABEL, new Cost(few[1], "s"), 1.5);
    Optional<Path> texts = BenchmarkFiles.findCorpusApp("home-assistant");
    if (texts.isEmpty()) {
      return List.of(first);
    }
    JavacProject app =
        new JavacProject(TABLE, texts.get(), BenchmarkFiles.createTempFolder(name()));
    JavacProject large =
        new JavacProject(
            TABLE, createEnlargedCopy(texts.get()), BenchmarkFiles.createTempFolder(name()));
    double[] small =
        TimedCommand.measureMedians(
            11,
            run -> run.millis() / 1000,
            app.commandWithProcessor(),
            app.commandWithoutProcessor());
    double big = large.commandWithProcessor().run().millis() / 1000;
    Cost time = new Cost(small[0], "s");
    return List.of(
        first,
        ReportRow.ofMaxCostRatio(
            "Home Assistant", time, BASELINE_LABEL, new Cost(small[1], "s"), 1.6),
        ReportRow.ofMaxCostRatio("Ten times its keys", new Cost(big, "s"), "once", time, COPIES),
        ReportRow.ofMaxCost(
            "Ten times its keys, heap", large.findMinimumHeap(384), new Cost(512, "MB")));
  }

  /** Every locale's file ten times over, with the keys of each copy in a group of their own. */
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
