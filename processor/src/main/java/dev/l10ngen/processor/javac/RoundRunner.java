package dev.l10ngen.processor.javac;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.io.InputProblems;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.JobResult;
import dev.l10ngen.processor.pipeline.Pipeline;
import dev.l10ngen.processor.pipeline.PipelineResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * Runs the annotations of one processing round through the pipeline, and passes the outputs to the
 * compiler.
 *
 * @param writtenPaths the files that this compilation has written outside the compiler's folders
 */
record RoundRunner(
    ProcessingEnvironment environment, DiagnosticReporter reporter, Set<Path> writtenPaths) {
  void run(List<AnnotationUsage> usages, Workspace workspace) {
    // Each finder keeps the jars open that its job reads from.
    Map<AnnotationUsage, ResourceRootFinder> finders = new LinkedHashMap<>();
    usages.forEach(usage -> finders.put(usage, new ResourceRootFinder(environment, usage)));
    try {
      generate(finders, workspace);
    } catch (OutOfMemoryError e) {
      reportError(InputProblems.OUT_OF_MEMORY.withoutPosition(), usages.get(0));
    } finally {
      finders.forEach(this::close);
    }
  }

  private void generate(Map<AnnotationUsage, ResourceRootFinder> finders, Workspace workspace) {
    List<AnnotationUsage> usagesWithJobs = new ArrayList<>();
    List<Job> jobs = new ArrayList<>();
    finders.forEach(
        (usage, finder) -> {
          try {
            jobs.add(usage.createJob(finder, environment));
            usagesWithJobs.add(usage);
          } catch (InvalidInputException e) {
            reportError(e.finding(), usage);
          }
        });
    PipelineResult result = Pipeline.generate(jobs, workspace);
    for (int i = 0; i < jobs.size(); i++) {
      write(result.jobs().get(i), usagesWithJobs.get(i));
    }
    reporter.addReport(result.sharedReport());
  }

  private void write(JobResult result, AnnotationUsage usage) {
    reporter.addReport(result.report(), usage);
    try {
      new FilerWriter(environment, usage, writtenPaths).write(result.outputs());
    } catch (InvalidInputException e) {
      reportError(e.finding(), usage);
    }
  }

  private void close(AnnotationUsage usage, ResourceRootFinder finder) {
    try {
      finder.close();
    } catch (InvalidInputException e) {
      reportError(e.finding(), usage);
    }
  }

  private void reportError(Finding finding, AnnotationUsage usage) {
    reporter.addReport(Report.of(List.of(finding)), usage);
  }
}
