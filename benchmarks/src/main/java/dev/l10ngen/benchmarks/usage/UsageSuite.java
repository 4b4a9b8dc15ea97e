package dev.l10ngen.benchmarks.usage;

import dev.l10ngen.benchmarks.harness.FreshProcess;
import dev.l10ngen.benchmarks.harness.Project;
import dev.l10ngen.benchmarks.harness.Row;
import dev.l10ngen.benchmarks.harness.Row.Cost;
import dev.l10ngen.benchmarks.harness.Suite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Checks made-up apps against their code through the launcher, in a heap of 512 MB. */
public final class UsageSuite implements Suite {
  private static final int ROUNDS = 3;

  @Override
  public String name() {
    return "usage";
  }

  @Override
  public List<Row> run() throws IOException, InterruptedException {
    double[] millis =
        FreshProcess.medians(
            ROUNDS,
            FreshProcess.Run::millis,
            check(new MadeUpApp(100, 200)),
            check(new MadeUpApp(100, 1)),
            check(new MadeUpApp(0, 200)),
            check(new MadeUpApp(10, 20)));
    String work = "100 MB of code and 200 table folders";
    Cost both = new Cost(millis[0], "ms");
    return List.of(
        Row.within(
            work, both, "each by itself, added up", new Cost(millis[1] + millis[2], "ms"), 1.2),
        Row.within(work, both, "a tenth of both", new Cost(millis[3], "ms"), 10));
  }

  /** The command, once it has been seen to find just the unused keys. */
  private FreshProcess check(MadeUpApp app) throws IOException, InterruptedException {
    String root = app.write(Project.scratch(name())).toString();
    Path launcher = Project.file("bin/l10ngen");
    FreshProcess check =
        new FreshProcess(
            List.of(
                "env",
                "JAVA_HOME=" + System.getProperty("java.home"),
                "L10NGEN_CACHE=",
                "L10NGEN_JAVA_OPTS=-Xmx512m",
                launcher.toString(),
                "check",
                root,
                "--sources",
                root));
    String output = check.run().output();
    if (!output.endsWith("0 errors, " + app.unusedKeys() + " warnings\n")) {
      throw new IOException("Expected " + app.unusedKeys() + " unused keys, but got:\n" + output);
    }
    return check;
  }
}
