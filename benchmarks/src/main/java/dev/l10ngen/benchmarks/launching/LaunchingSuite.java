package dev.l10ngen.benchmarks.launching;

import dev.l10ngen.benchmarks.harness.FreshProcess;
import dev.l10ngen.benchmarks.harness.Project;
import dev.l10ngen.benchmarks.harness.Row;
import dev.l10ngen.benchmarks.harness.Row.Cost;
import dev.l10ngen.benchmarks.harness.Suite;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the launcher on Home Assistant's texts, beside javac on an empty class. */
public final class LaunchingSuite implements Suite {
  private static final String PEER = "`javac` on an empty class";
  private static final int ROUNDS = 21;
  private static final int MOST_SECONDS_FOR_ARCHIVES = 120;

  @Override
  public String name() {
    return "launching";
  }

  @Override
  public List<Row> run() throws IOException, InterruptedException {
    Optional<Path> app = Project.corpus("home-assistant");
    if (app.isEmpty()) {
      return List.of();
    }
    Path folder = Project.scratch(name());
    Path swift = folder.resolve("L10n.swift");
    Path table = app.get().resolve("en.lproj/Localizable.strings");
    FreshProcess generate = launcher(folder, "strings", table, "-o", swift);
    // An archive holds the classes of a command's first run, so this one has a cache of its own.
    FreshProcess stencil =
        launcher(folder.resolve("stencil"), "strings", table, "-o", swift, "-p", template(folder));
    FreshProcess check = launcher(folder, "check", app.get());
    FreshProcess convert =
        launcher(folder, "convert", app.get(), "--to", "android", "-o", folder.resolve("res"));
    FreshProcess javac =
        FreshProcess.jdk(
            "javac", Files.writeString(folder.resolve("Empty.java"), "class Empty {}"));
    generate.run();
    check.run();
    stencil.run();
    convert.run();
    awaitArchives(folder);
    double[] millis =
        FreshProcess.medians(
            ROUNDS,
            run -> timeAndForget(run, swift, folder.resolve("res")),
            generate,
            check,
            javac,
            stencil,
            convert);
    requireAccessors(generate, swift, "  l10ngen_text(\"");
    requireAccessors(stencil, swift, "L10n.text(");
    Cost peer = new Cost(millis[2], "ms");
    return List.of(
        Row.within("Swift for 2,766 keys", new Cost(millis[0], "ms"), PEER, peer, 1.1),
        Row.within("The same from a Stencil template", new Cost(millis[3], "ms"), PEER, peer, 1.1),
        Row.within("Checking 34 locales", new Cost(millis[1], "ms"), PEER, peer, 3),
        Row.within(
            "Converting them to Android's files",
            new Cost(millis[4], "ms"),
            "checking",
            new Cost(millis[1], "ms"),
            2));
  }

  private static Path template(Path folder) throws IOException {
    try (InputStream in =
        LaunchingSuite.class.getResourceAsStream("/launching/structured.stencil")) {
      return Files.write(folder.resolve("structured.stencil"), in.readAllBytes());
    }
  }

  private static void requireAccessors(FreshProcess generate, Path swift, String call)
      throws IOException, InterruptedException {
    generate.run();
    if (Files.readAllLines(swift).stream().filter(it -> it.contains(call)).count() < 2766) {
      throw new IOException(swift + " lacks accessors");
    }
  }

  /** Deletes the outputs, so that the next run has to write them. */
  private static double timeAndForget(FreshProcess.Run run, Path output, Path folder) {
    try {
      Files.deleteIfExists(output);
      Project.delete(folder);
      return run.millis();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static FreshProcess launcher(Path cache, Object... arguments) throws IOException {
    Stream<Object> start =
        Stream.of(
            "env",
            "JAVA_HOME=" + System.getProperty("java.home"),
            "L10NGEN_CACHE=" + cache,
            Project.file("bin/l10ngen"));
    return new FreshProcess(
        Stream.concat(start, Stream.of(arguments)).map(Object::toString).toList());
  }

  /** A command's first run leaves its class archive to be made in the background. */
  private static void awaitArchives(Path cache) throws IOException, InterruptedException {
    for (int second = 0; second < MOST_SECONDS_FOR_ARCHIVES; second++) {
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
