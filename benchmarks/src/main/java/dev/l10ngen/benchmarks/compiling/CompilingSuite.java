package dev.l10ngen.benchmarks.compiling;

import dev.l10ngen.benchmarks.harness.FreshProcess;
import dev.l10ngen.benchmarks.harness.Project;
import dev.l10ngen.benchmarks.harness.Row;
import dev.l10ngen.benchmarks.harness.Row.Cost;
import dev.l10ngen.benchmarks.harness.Suite;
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
public final class CompilingSuite implements Suite {
  private static final String FLOOR = "`javac -proc:none`";
  private static final String TABLE = "Localizable.strings";
  private static final int COPIES = 10;

  @Override
  public String name() {
    return "compiling";
  }

  @Override
  public List<Row> run() throws IOException, InterruptedException {
    Compilation sample =
        new Compilation(
            TABLE, Project.file("sample-app/src/main/resources"), Project.scratch(name()));
    double[] few =
        FreshProcess.medians(15, run -> run.millis() / 1000, sample.whole(), sample.floor());
    Row first =
        Row.within("The sample app", new Cost(few[0], "s"), FLOOR, new Cost(few[1], "s"), 1.5);
    Optional<Path> texts = Project.corpus("home-assistant");
    if (texts.isEmpty()) {
      return List.of(first);
    }
    Compilation app = new Compilation(TABLE, texts.get(), Project.scratch(name()));
    Compilation large = new Compilation(TABLE, multiplied(texts.get()), Project.scratch(name()));
    double[] small = FreshProcess.medians(11, run -> run.millis() / 1000, app.whole(), app.floor());
    double big = large.whole().run().millis() / 1000;
    Cost time = new Cost(small[0], "s");
    return List.of(
        first,
        Row.within("Home Assistant", time, FLOOR, new Cost(small[1], "s"), 1.6),
        Row.within("Ten times its keys", new Cost(big, "s"), "once", time, COPIES),
        Row.atMost("Ten times its keys, heap", large.heap(384), new Cost(512, "MB")));
  }

  /** Every locale's file ten times over, with the keys of each copy in a group of their own. */
  private Path multiplied(Path texts) throws IOException {
    Path copy = Project.scratch(name());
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
