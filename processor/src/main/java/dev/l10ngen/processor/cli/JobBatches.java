package dev.l10ngen.processor.cli;

import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.processor.emit.template.TemplateInvocation;
import dev.l10ngen.processor.emit.template.TemplateRef;
import dev.l10ngen.processor.pipeline.Job;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Divides the entries of a configuration into runs of the pipeline. The pipeline reads all its jobs
 * before anything is written, so a job that reads an earlier job's output needs a run of its own.
 */
final class JobBatches {
  private JobBatches() {}

  /** Returns the jobs in their order, in as few batches as possible. */
  static List<List<Job>> divide(List<Job> jobs) {
    List<List<Job>> batches = new ArrayList<>();
    List<Path> unwritten = new ArrayList<>();
    for (Job job : jobs) {
      if (batches.isEmpty() || readsAny(job, unwritten)) {
        batches.add(new ArrayList<>());
        unwritten.clear();
      }
      batches.get(batches.size() - 1).add(job);
      job.request().outputs().templates().forEach(it -> unwritten.add(Path.of(it.fileName())));
    }
    return batches;
  }

  /** Compares the paths as text, because the outputs may not exist yet. */
  private static boolean readsAny(Job job, List<Path> outputs) {
    InputPaths inputs = job.request().inputs();
    List<Path> read = new ArrayList<>();
    for (TemplateInvocation invocation : job.request().outputs().templates()) {
      if (invocation.template() instanceof TemplateRef.ByPath template) {
        read.add(template.path());
      }
    }
    try {
      for (Path folder : inputs.searchPath().folders()) {
        inputs.names().forEach(name -> read.add(folder.resolve(name).normalize()));
      }
    } catch (InvalidPathException reportedWhenReading) {
      return false;
    }
    return outputs.stream().anyMatch(output -> read.stream().anyMatch(output::startsWith));
  }
}
