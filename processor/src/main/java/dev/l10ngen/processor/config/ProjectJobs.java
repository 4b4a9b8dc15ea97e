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
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The jobs for checking the files below some paths. Texts that a {@code @GenerateL10n} in the
 * project names are read with that annotation's options, so that a check agrees with the build.
 *
 * @param report the paths that have nothing to check, and notes on annotations that were not used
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
    ProjectJobs annotated = new AnnotationJobFinder(paths.roots(), options, workspace).find();
    Set<Path> covered = new HashSet<>();
    for (Job job : annotated.jobs()) {
      covered.addAll(job.files(workspace));
    }
    Outcome<List<Job>> others =
        JobDiscovery.findJobs(paths, options, kinds, covered, workspace.snapshot());
    return new ProjectJobs(
        Stream.concat(annotated.jobs().stream(), others.value().stream()).toList(),
        annotated.report().plus(Report.of(others.findings())));
  }
}
