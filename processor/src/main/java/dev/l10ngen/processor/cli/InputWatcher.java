package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.InputGuard;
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
import java.util.function.Function;

/**
 * Implements {@code --watch}: runs the jobs again whenever an input, a template or the
 * configuration changes. It polls the files, because the JDK's watch service also polls on macOS,
 * and ten times more slowly.
 */
final class InputWatcher {
  private static final long POLL_INTERVAL_MILLIS = 200;

  private final Invocation invocation;
  private final GenerationRunner.JobSupplier jobSupplier;
  private final List<Path> configFiles;

  InputWatcher(
      Invocation invocation, GenerationRunner.JobSupplier jobSupplier, List<Path> configFiles) {
    this.invocation = invocation;
    this.jobSupplier = jobSupplier;
    this.configFiles = configFiles;
  }

  /** Calls {@code generate} once, and again after each change, until the thread is interrupted. */
  int watchUntilInterrupted(Function<Outcome<List<Job>>, Integer> generate) {
    try {
      while (true) {
        // Timestamps are read before the files, so that a change during a run is not missed.
        Map<Path, String> configTimestamps = readTimestamps(configFiles);
        // A fresh guard is needed, because one run's output can be the next entry's input.
        InputGuard guard = new InputGuard();
        Outcome<List<Job>> jobs = guard.protectInputsOf(this::loadJobs);
        Map<Path, String> inputTimestamps = readInputTimestamps(jobs.value());
        guard.protectInputsOf(() -> generate.apply(jobs));
        invocation.printProgress("Watching for changes. Press Ctrl-C to stop.");
        while (configTimestamps.equals(readTimestamps(configFiles))
            && inputTimestamps.equals(readInputTimestamps(jobs.value()))) {
          Thread.sleep(POLL_INTERVAL_MILLIS);
        }
        // An editor may save a file in several steps, so give it time to finish.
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

  /** Returns the paths of the job's existing inputs and of its custom templates. */
  static List<Path> findInputPaths(Job job) throws InvalidInputException {
    List<Path> roots = new ArrayList<>();
    for (String input : job.request().inputs().names()) {
      job.request().inputs().findExisting(input).ifPresent(roots::add);
    }
    roots.addAll(job.templateFiles());
    return roots;
  }

  private static Map<Path, String> readInputTimestamps(List<Job> jobs) {
    Map<Path, String> timestamps = new HashMap<>();
    Workspace workspace = Workspace.of(RunSettings.DEFAULT);
    for (Job job : jobs) {
      try {
        timestamps.putAll(readTimestamps(findInputPaths(job)));
        timestamps.putAll(readTimestamps(job.kind().inputFiles(job.request(), workspace)));
      } catch (InvalidInputException e) {
        timestamps.put(job.request().inputs().searchPath().folders().get(0), e.finding().message());
      }
    }
    // An output can be inside an input folder, and writing it must not trigger another run.
    jobs.forEach(
        job ->
            job.request()
                .outputs()
                .templates()
                .forEach(it -> timestamps.remove(Path.of(it.fileName()))));
    return timestamps;
  }

  /**
   * Returns the modification time and size of each file at or below the roots, skipping hidden
   * folders.
   */
  private static Map<Path, String> readTimestamps(List<Path> roots) {
    Map<Path, String> timestamps = new HashMap<>();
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
                timestamps.put(file, attributes.lastModifiedTime() + " " + attributes.size());
                return FileVisitResult.CONTINUE;
              }

              @Override
              public FileVisitResult visitFileFailed(Path file, IOException e) {
                return FileVisitResult.CONTINUE;
              }
            });
      } catch (IOException e) {
        timestamps.put(root, InputFile.describeFailure(e));
      }
    }
    return timestamps;
  }
}
