package dev.l10ngen.processor.config;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NotePaths;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.io.SearchPath;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.settings.TextOptions;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.code.ProjectFileFinder;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.kinds.ResourceKind;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.KindDescriptor;
import dev.l10ngen.processor.pipeline.KindRegistry;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Creates a job for each {@code @GenerateL10n} in a project's Java code that names texts below the
 * checked paths. The code is looked for below those paths and in the source folders.
 */
final class AnnotationJobFinder {
  private static final KindDescriptor STRINGS = KindRegistry.STRINGS;

  private final List<Path> checkedPaths;
  private final OptionValues overrides;
  private final Workspace workspace;
  private final List<Job> jobs = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  AnnotationJobFinder(List<Path> checkedPaths, OptionValues overrides, Workspace workspace) {
    this.checkedPaths = checkedPaths;
    this.overrides = overrides;
    this.workspace = workspace;
  }

  ProjectJobs find() {
    List<Path> javaFiles = findJavaFiles();
    List<Path> annotatedFiles = javaFiles.stream().filter(this::mentionsAnnotation).toList();
    // Loading the compiler takes time, which a project without annotations should not spend.
    Optional<SourceAnnotationReader> reader =
        annotatedFiles.isEmpty() || ModuleLayer.boot().findModule("jdk.compiler").isEmpty()
            ? Optional.empty()
            : SourceAnnotationReader.create(javaFiles, workspace.snapshot());
    for (Path file : annotatedFiles) {
      if (reader.isPresent()) {
        addJobs(file, reader.get());
      } else {
        addNote(file, "this Java runtime has no compiler to parse it with");
      }
    }
    return new ProjectJobs(List.copyOf(jobs), new Report(List.of(), List.of(), notes));
  }

  private List<Path> findJavaFiles() {
    List<Path> folders =
        Stream.concat(checkedPaths.stream(), workspace.settings().sources().stream())
            .distinct()
            .toList();
    return ProjectFileFinder.findFiles(folders, workspace.snapshot()).value().stream()
        .filter(file -> Folders.extensionOf(file).equals("java"))
        .distinct()
        .toList();
  }

  private boolean mentionsAnnotation(Path file) {
    try {
      byte[] code = workspace.snapshot().readWithoutCaching(file).bytes();
      return new String(code, StandardCharsets.ISO_8859_1).contains(STRINGS.annotation());
    } catch (InvalidInputException unreadable) {
      // The search for unused keys reports a source file that cannot be read.
      return false;
    }
  }

  private void addJobs(Path file, SourceAnnotationReader reader) {
    try {
      for (SourceAnnotationReader.SourceAnnotation annotation :
          reader.read(file, STRINGS.annotation())) {
        Optional<String> unknown =
            annotation.unresolved().stream().filter(this::isNeeded).findFirst();
        if (unknown.isEmpty()) {
          addJob(file, annotation.elements());
        } else {
          addNote(file, "only the compiler can evaluate its element \"" + unknown.get() + "\"");
        }
      }
    } catch (InvalidInputException e) {
      addNote(file, e.finding().message());
    }
  }

  /**
   * Returns whether a check depends on an element. It does not depend on the templates, for
   * example.
   */
  private boolean isNeeded(String element) {
    return List.of("value", "className").contains(element)
        || (TextOptions.NAMES.contains(element) && overrides.text(element).isEmpty());
  }

  private void addJob(Path file, AnnotationElements elements) throws InvalidInputException {
    ResourceKind<?> kind = STRINGS.load();
    OptionValues options = elements.options(kind).overriddenBy(overrides);
    RequestedOutputs outputs =
        RequestedOutputs.of(Optional.of(elements.targetClass(kind)), List.of());
    InputPaths all =
        new InputPaths(
            elements.inputs(), searchPath(file, elements.packageName()), Optional.empty(), false);
    List<String> checkedInputs = new ArrayList<>();
    for (String input : all.names()) {
      Job single = Job.create(STRINGS, all.withExactNames(List.of(input)), options, outputs);
      List<Path> files = single.kind().inputFiles(single.request(), workspace);
      if (files.isEmpty()) {
        addNote(file, "\"" + input + "\" was not found");
      } else if (files.stream().anyMatch(it -> checkedPaths.stream().anyMatch(it::startsWith))) {
        checkedInputs.add(input);
      }
    }
    if (!checkedInputs.isEmpty()) {
      jobs.add(Job.create(STRINGS, all.withExactNames(checkedInputs), options, outputs));
    }
  }

  /** The build's own resource roots are unknown here, so the checked folders stand in for them. */
  private SearchPath searchPath(Path file, String packageName) throws InvalidInputException {
    Path sourceRoot = AnnotationElements.sourceRootOf(file, packageName);
    List<Path> roots = new ArrayList<>(AnnotationElements.resourceFoldersBeside(sourceRoot));
    roots.add(sourceRoot);
    checkedPaths.stream().filter(Files::isDirectory).forEach(roots::add);
    return new SearchPath(AnnotationElements.withPackageFolders(roots, packageName), List.of());
  }

  private void addNote(Path file, String reason) {
    notes.add(
        "the options of @"
            + STRINGS.annotation()
            + " in "
            + NotePaths.shortPath(file)
            + " are not applied: "
            + reason
            + ". Set them with --option.");
  }
}
