package dev.l10ngen.processor.config;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.files.ProjectFileFinder;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.KindRegistry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives the tables that a search has discovered the options of the annotations that name them. */
final class AnnotationApplier {
  private final List<AnnotatedTable> annotatedTables;
  private final InputPaths paths;
  private final Workspace workspace;
  private final Set<AnnotatedTable> discoveredTables = new HashSet<>();
  private final List<Job> jobs = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  AnnotationApplier(List<AnnotatedTable> annotatedTables, InputPaths paths, Workspace workspace) {
    this.annotatedTables = annotatedTables;
    this.paths = paths;
    this.workspace = workspace;
  }

  ProjectJobs apply(Outcome<List<Job>> discovered) throws InvalidInputException {
    for (Job job : discovered.value()) {
      if (job.descriptor().equals(KindRegistry.STRINGS)) {
        split(job);
      } else {
        jobs.add(job);
      }
    }
    List<Finding> emptyPaths = new ArrayList<>(discovered.findings());
    for (Path root : paths.roots()) {
      if (addUndiscoveredTables(root)) {
        emptyPaths.removeIf(finding -> Position.of(root).equals(finding.position()));
      }
    }
    return new ProjectJobs(
        List.copyOf(jobs), new Report(emptyPaths, List.of(), List.copyOf(notes)));
  }

  /**
   * Replaces a job by one for each annotation that names some of its inputs, and one for the rest.
   */
  private void split(Job job) throws InvalidInputException {
    List<String> unannotated = new ArrayList<>();
    Map<AnnotatedTable.Annotation, List<String>> namesByAnnotation = new LinkedHashMap<>();
    for (String name : job.request().inputs().names()) {
      findAnnotation(realFilesOf(job.withInputs(List.of(name))))
          .map(
              annotation ->
                  namesByAnnotation.computeIfAbsent(annotation, unused -> new ArrayList<>()))
          .orElse(unannotated)
          .add(name);
    }
    for (Map.Entry<AnnotatedTable.Annotation, List<String>> group : namesByAnnotation.entrySet()) {
      jobs.add(group.getKey().createJob(paths.withExactNames(group.getValue())));
    }
    if (!unannotated.isEmpty()) {
      jobs.add(job.withInputs(unannotated));
    }
  }

  /**
   * Adds the annotated tables below a path that the search skipped. It skips a {@code .properties}
   * file without translations, which could be a configuration. Returns whether there was such a
   * table.
   */
  private boolean addUndiscoveredTables(Path root) throws InvalidInputException {
    Path realRoot = workspace.snapshot().toRealPath(root);
    boolean added = false;
    for (AnnotatedTable candidate : annotatedTables) {
      Path file = candidate.files().get(0);
      if (!discoveredTables.contains(candidate)
          && file.startsWith(realRoot)
          && ProjectFileFinder.findFiles(List.of(realRoot), workspace.snapshot())
              .value()
              .contains(file)) {
        Optional<AnnotatedTable.Annotation> annotation = findAnnotation(Set.of(file));
        if (annotation.isPresent()) {
          jobs.add(annotation.get().createJob(paths.withExactNames(List.of(file.toString()))));
          added = true;
        }
      }
    }
    return added;
  }

  /** Returns the annotation for the table with these files. If several disagree, none is chosen. */
  private Optional<AnnotatedTable.Annotation> findAnnotation(Set<Path> files) {
    List<AnnotatedTable> matches =
        annotatedTables.stream()
            .filter(table -> table.files().stream().anyMatch(files::contains))
            .toList();
    discoveredTables.addAll(matches);
    List<AnnotatedTable.Annotation> annotations =
        matches.stream().map(AnnotatedTable::annotation).toList();
    if (annotations.stream().allMatch(it -> it.readsLike(annotations.get(0)))) {
      return annotations.stream().findFirst();
    }
    notes.add(
        AnnotatedTable.notAppliedNote(
            annotations.get(0).sourceFile(),
            "another annotation reads the same texts with other options"));
    return Optional.empty();
  }

  private Set<Path> realFilesOf(Job job) throws InvalidInputException {
    Set<Path> files = new HashSet<>();
    for (Path file :
        job.kind().inputFiles(job.request().withPurpose(JobRequest.Purpose.CHECK), workspace)) {
      files.add(workspace.snapshot().toRealPath(file));
    }
    return files;
  }
}
