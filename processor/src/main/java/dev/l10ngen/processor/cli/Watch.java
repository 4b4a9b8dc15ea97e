package dev.l10ngen.processor.cli;

import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.job.Job;
import dev.l10ngen.processor.kinds.Workspace;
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
final class Watch {
  private static final long PAUSE_MILLIS = 200;

  private final Call call;
  private final Generation.Plan plan;
  private final List<Path> planFiles;

  Watch(Call call, Generation.Plan plan, List<Path> planFiles) {
    this.call = call;
    this.plan = plan;
    this.planFiles = planFiles;
  }

  /** Ends only when the thread is interrupted. */
  int forever(Consumer<Outcome<List<Job>>> generate) {
    try {
      while (true) {
        // Stamps are taken before reading, so that a save during a run is not missed.
        Map<Path, String> planStamps = stamps(planFiles);
        Outcome<List<Job>> jobs = jobs();
        Map<Path, String> before = inputStamps(jobs.value());
        generate.accept(jobs);
        call.say("Watching for changes. Press Ctrl-C to stop.");
        while (planStamps.equals(stamps(planFiles)) && before.equals(inputStamps(jobs.value()))) {
          Thread.sleep(PAUSE_MILLIS);
        }
        // An editor may save in several steps.
        Thread.sleep(PAUSE_MILLIS / 4);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Command.FINE;
    }
  }

  private Outcome<List<Job>> jobs() {
    try {
      return plan.jobs();
    } catch (Refusal refusal) {
      return new Outcome<>(List.of(), List.of(refusal.finding()));
    }
  }

  /** The inputs and the user's templates, as paths. */
  static List<Path> roots(Job job) throws Refusal {
    List<Path> roots = new ArrayList<>();
    for (String input : job.request().inputs().names()) {
      job.request().inputs().existing(input).ifPresent(roots::add);
    }
    roots.addAll(job.templateFiles());
    return roots;
  }

  private static Map<Path, String> inputStamps(List<Job> jobs) {
    Map<Path, String> stamps = new HashMap<>();
    Workspace workspace = Workspace.of(Settings.DEFAULT);
    for (Job job : jobs) {
      try {
        stamps.putAll(stamps(roots(job)));
        stamps.putAll(stamps(job.kind().load().companions(job.request(), workspace)));
      } catch (Refusal refusal) {
        stamps.put(
            job.request().inputs().searchPath().folders().get(0), refusal.finding().message());
      }
    }
    jobs.forEach(
        job -> job.request().templates().forEach(it -> stamps.remove(Path.of(it.fileName()))));
    return stamps;
  }

  private static Map<Path, String> stamps(List<Path> roots) {
    Map<Path, String> stamps = new HashMap<>();
    for (Path root : roots) {
      try {
        Files.walkFileTree(
            root,
            Set.of(FileVisitOption.FOLLOW_LINKS),
            Limit.NESTING.most(),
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
        stamps.put(root, InputFile.causeOf(e));
      }
    }
    return stamps;
  }
}
