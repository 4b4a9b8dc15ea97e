package dev.l10ngen.processor.pipeline;

import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.code.Definitions;
import dev.l10ngen.processor.kinds.ResourceKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The models of all the jobs of one kind, for the steps that must see them together. */
record JobsOfKind<M>(KindDescriptor descriptor, ResourceKind<M> kind, List<Outcome<M>> models) {
  /** Groups the jobs by kind, and leaves out those that could not be read at all. */
  static List<JobsOfKind<?>> group(List<ReadJob<?>> jobs) {
    Map<KindDescriptor, JobsOfKind<?>> byKind = new LinkedHashMap<>();
    jobs.forEach(job -> add(job, byKind));
    return List.copyOf(byKind.values());
  }

  @SuppressWarnings("unchecked") // Jobs of one kind have models of one type.
  private static <M> void add(ReadJob<M> job, Map<KindDescriptor, JobsOfKind<?>> byKind) {
    job.model()
        .ifPresent(
            model -> {
              JobsOfKind<?> group =
                  byKind.computeIfAbsent(
                      job.job().descriptor(),
                      descriptor -> new JobsOfKind<>(descriptor, job.kind(), new ArrayList<>()));
              ((JobsOfKind<M>) group).models().add(model);
            });
  }

  Definitions definitions(Workspace workspace) {
    return kind.definitions(models, workspace);
  }

  Report findUndefined(Workspace workspace) {
    return kind.findUndefined(models, workspace);
  }
}
