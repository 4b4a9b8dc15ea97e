package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.pipeline.Job;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Runs a plan again whenever one of its files changes. It polls, because the JDK's watch service on
 * macOS does too, only ten times more slowly.
 */
final class InputWatcher {
  private static final long POLL_INTERVAL_MILLIS = 200;

  private final Invocation call;
  private final GenerationRunner.JobSupplier jobSupplier;
  private final List<Path> configFiles;

  InputWatcher(Invocation call, GenerationRunner.JobSupplier plan, List<Path> planFiles) {
    this.call = call;
    this.jobSupplier = plan;
    this.configFiles = planFiles;
  }

  /** Ends only when the thread is interrupted. */
  int watchUntilInterrupted(Consumer<Outcome<List<Job>>> generate) {
    try {
      while (true) {
        // Stamps are taken before reading, so that a save during a run is not missed.
        Map<Path, String> planStamps = readTimestamps(configFiles);
        Outcome<List<Job>> jobs = loadJobs();
        Map<Path, String> before = readInputTimestamps(jobs.value());
        generate.accept(jobs);
        call.printProgress("Watching for changes. Press Ctrl-C to stop.");
        while (planStamps.equals(readTimestamps(configFiles))
            && before.equals(readInputTimestamps(jobs.value()))) {
          Thread.sleep(POLL_INTERVAL_MILLIS);
        }
        // An editor may save in several steps.
        Thread.sleep(POLL_INTERVAL_MILLIS / 4);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Command.EXIT_OK;
    }
  }

  private Outcome<List<Job>> loadJobs() {
    try {
      return jobSupplier.loadJobs();
    } catch (InvalidInputException e) {
      return new Outcome<>(List.of(), List.of(e.finding()));
    }
  }

  /** The inputs and the user's templates, as paths. */
  static List<Path> findInputPaths(Job job) throws InvalidInputException {
    List<Path> roots = new ArrayList<>();
    for (String input : job.request().inputs().names()) {
      job.request().inputs().findExisting(input).ifPresent(roots::add);
    }
    roots.addAll(job.templateFiles());
    return roots;
  }

  private static Map<Path, String> readInputTimestamps(List<Job> jobs) {
    Map<Path, String> stamps = new HashMap<>();
    Workspace workspace = Workspace.of(RunSettings.DEFAULT);
    for (Job job : jobs) {
      try {
        stamps.putAll(readTimestamps(findInputPaths(job)));
        stamps.putAll(readTimestamps(job.kind().inputFiles(job.request(), workspace)));
      } catch (InvalidInputException e) {
        stamps.put(job.request().inputs().searchPath().folders().get(0), e.finding().message());
      }
    }
    jobs.forEach(
        job ->
            job.request()
                .outputs()
                .templates()
                .forEach(it -> stamps.remove(Path.of(it.fileName()))));
    return stamps;
  }

  private static Map<Path, String> readTimestamps(List<Path> roots) {
    Map<Path, String> stamps = new HashMap<>();
    for (Path root : roots) {
      try {
        Files.walkFileTree(
            root,
            Set.of(FileVisitOption.FOLLOW_LINKS),
            InputLimit.NESTING.max(),
            new SimpleFileVisitor<>() {
              @Override
              public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes unused) {
                boolean hidden = !folder.equals(root) && Folders.nameOf(folder).startsWith(".");
                return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
              }

              @Override
              public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                stamps.put(file, attributes.lastModifiedTime() + " " + attributes.size());
                return FileVisitResult.CONTINUE;
              }

              @Override
              public FileVisitResult visitFileFailed(Path file, IOException e) {
                return FileVisitResult.CONTINUE;
              }
            });
      } catch (IOException e) {
        stamps.put(root, InputFile.describeFailure(e));
      }
    }
    return stamps;
  }
}
