package dev.l10ngen.benchmarks.launching;

import dev.l10ngen.benchmarks.harness.BenchmarkFiles;
import dev.l10ngen.benchmarks.harness.BenchmarkSuite;
import dev.l10ngen.benchmarks.harness.ReportRow;
import dev.l10ngen.benchmarks.harness.ReportRow.Cost;
import dev.l10ngen.benchmarks.harness.TimedCommand;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Times the command line on Home Assistant's texts, compared with javac on an empty class. */
public final class LauncherSuite implements BenchmarkSuite {
  private static final String PEER_LABEL = "`javac` on an empty class";
  private static final int ROUNDS = 21;
  private static final int ARCHIVE_TIMEOUT_SECONDS = 120;

  @Override
  public String name() {
    return "launching";
  }

  @Override
  public List<ReportRow> run() throws IOException, InterruptedException {
    Optional<Path> app = BenchmarkFiles.findCorpusApp("home-assistant");
    if (app.isEmpty()) {
      return List.of();
    }
    Path folder = BenchmarkFiles.createTempFolder(name());
    Path swift = folder.resolve("L10n.swift");
    Path table = app.get().resolve("en.lproj/Localizable.strings");
    TimedCommand generate = launcherCommand(folder, "strings", table, "-o", swift);
    // An archive holds the classes of a command's first run, so this one has a cache of its own.
    TimedCommand stencil =
        launcherCommand(
            folder.resolve("stencil"), "strings", table, "-o", swift, "-p", copyTemplate(folder));
    TimedCommand check = launcherCommand(folder, "check", app.get());
    TimedCommand convert =
        launcherCommand(
            folder, "convert", app.get(), "--to", "android", "-o", folder.resolve("res"));
    TimedCommand javac =
        TimedCommand.ofJdkTool(
            "javac", Files.writeString(folder.resolve("Empty.java"), "class Empty {}"));
    generate.run();
    check.run();
    stencil.run();
    convert.run();
    awaitArchives(folder);
    double[] millis =
        TimedCommand.measureMedians(
            ROUNDS,
            run -> deleteOutputsAndGetMillis(run, swift, folder.resolve("res")),
            generate,
            check,
            javac,
            stencil,
            convert);
    requireAccessors(generate, swift, "  l10ngen_text(\"");
    requireAccessors(stencil, swift, "L10n.text(");
    Cost peer = new Cost(millis[2], "ms");
    return List.of(
        ReportRow.ofCostRatio("Swift for 2,766 keys", new Cost(millis[0], "ms"), PEER_LABEL, peer),
        ReportRow.ofCostRatio(
            "The same from a Stencil template", new Cost(millis[3], "ms"), PEER_LABEL, peer),
        ReportRow.ofMaxCostRatio(
            "Checking 34 locales", new Cost(millis[1], "ms"), PEER_LABEL, peer, 3),
        ReportRow.ofMaxCostRatio(
            "Converting them to Android's files",
            new Cost(millis[4], "ms"),
            "checking",
            new Cost(millis[1], "ms"),
            2));
  }

  private static Path copyTemplate(Path folder) throws IOException {
    try (InputStream in =
        LauncherSuite.class.getResourceAsStream("/launching/structured.stencil")) {
      return Files.write(folder.resolve("structured.stencil"), in.readAllBytes());
    }
  }

  private static void requireAccessors(TimedCommand generate, Path swift, String call)
      throws IOException, InterruptedException {
    generate.run();
    if (Files.readAllLines(swift).stream().filter(it -> it.contains(call)).count() < 2766) {
      throw new IOException(swift + " lacks accessors");
    }
  }

  /** Deletes the outputs, so that the next run has to write them. */
  private static double deleteOutputsAndGetMillis(
      TimedCommand.Result run, Path output, Path folder) {
    try {
      Files.deleteIfExists(output);
      BenchmarkFiles.deleteRecursively(folder);
      return run.millis();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static TimedCommand launcherCommand(Path cache, Object... arguments) throws IOException {
    Stream<Object> start =
        Stream.of(
            "env",
            "JAVA_HOME=" + System.getProperty("java.home"),
            "L10NGEN_CACHE=" + cache,
            BenchmarkFiles.file("bin/l10ngen"));
    return new TimedCommand(
        Stream.concat(start, Stream.of(arguments)).map(Object::toString).toList());
  }

  /** A command's first run leaves its class archive to be made in the background. */
  private static void awaitArchives(Path cache) throws IOException, InterruptedException {
    for (int second = 0; second < ARCHIVE_TIMEOUT_SECONDS; second++) {
      Thread.sleep(1000);
      try (Stream<Path> files = Files.walk(cache)) {
        if (files
                .filter(
                    it ->
                        Stream.of("strings.jsa", "check.jsa", "convert.jsa").anyMatch(it::endsWith))
                .count()
            == 4) {
          return;
        }
      }
    }
    throw new IOException("The launcher made no class archives in " + cache);
  }
}
