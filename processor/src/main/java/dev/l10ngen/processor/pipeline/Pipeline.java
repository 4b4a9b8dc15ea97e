package dev.l10ngen.processor.pipeline;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.code.Definitions;
import dev.l10ngen.processor.emit.GeneratedOutput;
import dev.l10ngen.processor.kinds.CheckedModel;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.kinds.ResourceKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Runs jobs for javac, the command line and Gradle alike: it reads all jobs, checks all jobs,
 * applies the user's severities, and generates. It writes nothing, which is left to the entry
 * point.
 */
public final class Pipeline {
  private final Workspace workspace;
  private final boolean mergesByCause;

  /** A job that has been checked, with its findings still at their default severities. */
  private record CheckedJob<M>(ReadJob<M> read, Optional<M> validModel, Report report) {}

  private Pipeline(Workspace workspace, boolean mergesByCause) {
    this.workspace = workspace;
    this.mergesByCause = mergesByCause;
  }

  /** Checks the jobs, and generates the outputs that they ask for. */
  public static PipelineResult generate(List<Job> jobs, Workspace workspace) {
    return run(jobs.stream().map(Job::forGenerating).toList(), workspace, true);
  }

  /** Checks the jobs in every locale, and generates nothing. */
  public static PipelineResult check(List<Job> jobs, Workspace workspace) {
    return run(jobs.stream().map(Job::forChecking).toList(), workspace, true);
  }

  /** Checks the jobs for a caller that acts on each key, so no findings are merged by cause. */
  public static PipelineResult checkEachKey(List<Job> jobs, Workspace workspace) {
    return run(jobs.stream().map(Job::forChecking).toList(), workspace, false);
  }

  private static PipelineResult run(List<Job> jobs, Workspace workspace, boolean mergesByCause) {
    List<ReadJob<?>> readJobs = new ArrayList<>();
    jobs.forEach(job -> readJobs.add(read(job, job.kind(), workspace)));
    List<JobsOfKind<?>> kinds = JobsOfKind.group(readJobs);
    Supplier<Definitions> definitions =
        () ->
            kinds.stream()
                .map(it -> it.definitions(workspace))
                .reduce(Definitions.NONE, Definitions::plus);
    return new Pipeline(workspace.searchingFor(definitions), mergesByCause)
        .checkAndGenerate(readJobs, kinds);
  }

  private PipelineResult checkAndGenerate(List<ReadJob<?>> readJobs, List<JobsOfKind<?>> kinds) {

    List<CheckedJob<?>> checkedJobs = new ArrayList<>();
    readJobs.forEach(job -> checkedJobs.add(check(job)));
    Map<KindDescriptor, Report> undefinedByKind = new LinkedHashMap<>();
    kinds.forEach(
        it -> undefinedByKind.put(it.descriptor(), applySettings(it.findUndefined(workspace))));

    List<JobResult> results = new ArrayList<>();
    for (CheckedJob<?> job : checkedJobs) {
      Report undefined = undefinedByKind.getOrDefault(job.read().job().descriptor(), Report.EMPTY);
      results.add(generate(job, undefined));
    }
    return new PipelineResult(results, Report.merge(List.copyOf(undefinedByKind.values())));
  }

  private static <M> ReadJob<M> read(Job job, ResourceKind<M> kind, Workspace workspace) {
    Outcome<Optional<M>> outcome =
        Outcome.attempt(
            () -> kind.read(job.request(), workspace).map(Optional::of), Optional.empty());
    return new ReadJob<>(job, kind, outcome);
  }

  private <M> CheckedJob<M> check(ReadJob<M> read) {
    Optional<CheckedModel<M>> checked =
        read.model().map(model -> read.kind().check(model, read.job().request(), workspace));
    return new CheckedJob<>(
        read,
        checked.map(CheckedModel::model),
        checked.map(CheckedModel::report).orElseGet(() -> Report.of(read.outcome().findings())));
  }

  private <M> JobResult generate(CheckedJob<M> checked, Report undefined) {
    ReadJob<M> read = checked.read();
    JobRequest request = read.job().request();
    Report report = applySettings(checked.report());
    if (request.purpose() == JobRequest.Purpose.RENDER_STENCIL) {
      report = downgradePlaceholderConflicts(report);
    }
    if (request.purpose() == JobRequest.Purpose.CHECK || checked.validModel().isEmpty()) {
      return new JobResult(read.job(), read.outcome(), List.of(), report);
    }
    M asRead = read.outcome().value().orElseThrow();
    // After an error nothing ships, and a broken key keeps its accessor so that callers still
    // compile.
    M model = report.hasErrors() ? asRead : checked.validModel().get();
    Outcome<List<GeneratedOutput>> generated =
        read.kind()
            .generate(
                asRead, new CheckedModel<>(model, report.plus(undefined)), request, workspace);
    // Keys are named once for each language, which repeats the findings about their names.
    report =
        report.plus(applySettings(Report.of(generated.findings().stream().distinct().toList())));
    boolean failed = report.hasErrors() || undefined.hasErrors();
    List<GeneratedOutput> outputs =
        generated.value().stream()
            .filter(it -> !failed || it instanceof GeneratedOutput.JavaSource)
            .toList();
    return new JobResult(read.job(), read.outcome(), outputs, report);
  }

  /** Gives each finding its final severity, and drops the silenced ones. Each passes here once. */
  private Report applySettings(Report report) {
    Report kept = report.filterFindings(findings -> workspace.settings().apply(findings));
    return mergesByCause ? kept.withFindings(mergeByCause(kept.findings())) : kept;
  }

  /**
   * Replaces the findings that have a common cause with that cause. The settings come first, so
   * that a cause is not reported once all of its findings are silenced.
   */
  private List<Finding> mergeByCause(List<Finding> findings) {
    List<Finding> merged = new ArrayList<>(findings.size());
    Set<Finding> causes = new HashSet<>();
    for (Finding finding : findings) {
      Finding cause = finding.cause();
      if (cause == null) {
        merged.add(finding);
      } else if (causes.add(cause)) {
        merged.addAll(workspace.settings().apply(List.of(cause)));
      }
    }
    return merged;
  }

  /** A Stencil template gets SwiftGen's argument types, so a conflict in ours must not stop it. */
  private static Report downgradePlaceholderConflicts(Report report) {
    return report.withFindings(
        report.findings().stream()
            .map(
                it ->
                    it.rule() == Rule.PLACEHOLDER_CONFLICT ? it.withSeverity(Severity.WARNING) : it)
            .toList());
  }
}
