package dev.l10ngen.processor.config;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.JobDiscovery;
import dev.l10ngen.processor.pipeline.KindDescriptor;
import java.util.List;

/**
 * The jobs for checking the files below some paths. The paths decide what is checked. An annotation
 * in the project decides only how its texts are read, so that a check agrees with the build.
 *
 * @param report the paths that have nothing to check, and notes on annotations that were not
 *     applied
 */
public record ProjectJobs(List<Job> jobs, Report report) {
  /**
   * Finds the jobs for these kinds of resource.
   *
   * @param options the options that the user gave, which override those of an annotation
   */
  public static ProjectJobs find(
      InputPaths paths, OptionValues options, List<KindDescriptor> kinds, Workspace workspace)
      throws InvalidInputException {
    Outcome<List<Job>> discovered =
        JobDiscovery.findJobs(paths, options, kinds, workspace.snapshot());
    AnnotatedTableFinder.Result annotated =
        new AnnotatedTableFinder(paths.roots(), options, workspace).find();
    ProjectJobs jobs =
        annotated.tables().isEmpty()
            ? new ProjectJobs(discovered.value(), Report.of(discovered.findings()))
            : new AnnotationApplier(annotated.tables(), paths, workspace).apply(discovered);
    return new ProjectJobs(
        jobs.jobs(), jobs.report().plus(new Report(List.of(), List.of(), annotated.notes())));
  }
}
