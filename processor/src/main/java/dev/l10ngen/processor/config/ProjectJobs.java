package dev.l10ngen.processor.config;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.engine.TableGrouper;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.JobDiscovery;
import dev.l10ngen.processor.pipeline.KindDescriptor;
import dev.l10ngen.processor.pipeline.KindRegistry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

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
        addTablesLoadedByCode(
            JobDiscovery.findJobs(paths, options, kinds, workspace.snapshot()),
            paths,
            options,
            workspace);
    AnnotatedTableFinder.Result annotated =
        new AnnotatedTableFinder(paths.roots(), options, workspace).find();
    ProjectJobs jobs =
        annotated.tables().isEmpty()
            ? new ProjectJobs(discovered.value(), Report.of(discovered.findings()))
            : new AnnotationApplier(annotated.tables(), paths, workspace).apply(discovered);
    return new ProjectJobs(
        jobs.jobs(), jobs.report().plus(new Report(List.of(), List.of(), annotated.notes())));
  }

  private static Outcome<List<Job>> addTablesLoadedByCode(
      Outcome<List<Job>> discovered, InputPaths paths, OptionValues options, Workspace workspace)
      throws InvalidInputException {
    List<Job> jobs = new ArrayList<>(discovered.value());
    List<Finding> emptyPaths = new ArrayList<>(discovered.findings());
    for (Path file :
        TableGrouper.findFilesLoadedByCode(paths.roots(), KnownFormats.ALL, workspace)) {
      if (!paths.roots().contains(file)) {
        jobs.add(
            Job.create(
                KindRegistry.STRINGS,
                paths.withExactNames(List.of(file.toString())),
                options,
                RequestedOutputs.NONE));
      }
      emptyPaths.removeIf(it -> file.startsWith(Objects.requireNonNull(it.position()).path()));
    }
    return new Outcome<>(jobs, emptyPaths);
  }

  /**
   * Returns the options with which an annotation below these paths generates a class, or the
   * build's defaults if there is none.
   */
  public static OptionValues findOptionsOf(
      TargetClass javaClass, List<Path> paths, OptionValues overrides, Workspace workspace) {
    return new AnnotatedTableFinder(paths, overrides, workspace)
        .find().tables().stream()
            .map(AnnotatedTable::annotation)
            .filter(it -> it.javaClass().qualifiedName().equals(javaClass.qualifiedName()))
            .findFirst()
            .map(AnnotatedTable.Annotation::options)
            .orElseGet(
                () -> new OptionValues(overrides.textsByName(), OptionValues.Defaults.BUILD));
  }
}
