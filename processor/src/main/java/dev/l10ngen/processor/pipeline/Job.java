package dev.l10ngen.processor.pipeline;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.template.TemplateInvocation;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.kinds.ResourceKind;
import dev.l10ngen.processor.kinds.TemplateContexts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * One annotation, command or configuration entry, ready for the {@link Pipeline}.
 *
 * @param kind the kind that {@code descriptor} stands for, with this job's options
 */
public record Job(KindDescriptor descriptor, ResourceKind<?> kind, JobRequest request) {
  /** Creates a job, and parses its options. */
  public static Job create(
      KindDescriptor descriptor, InputPaths inputs, OptionValues options, RequestedOutputs outputs)
      throws InvalidInputException {
    return new Job(
        descriptor,
        descriptor.load().withOptions(options),
        new JobRequest(inputs, options.encoding(), outputs, JobRequest.Purpose.GENERATE));
  }

  /** Returns the same job for other files. */
  public Job withInputs(List<String> names) {
    InputPaths inputs = request.inputs().withExactNames(names);
    return new Job(
        descriptor,
        kind,
        new JobRequest(inputs, request.encoding(), request.outputs(), request.purpose()));
  }

  Job forChecking() {
    return new Job(descriptor, kind, request.withPurpose(JobRequest.Purpose.CHECK));
  }

  Job forGenerating() {
    return rendersOnlyStencil()
        ? new Job(descriptor, kind, request.withPurpose(JobRequest.Purpose.RENDER_STENCIL))
        : this;
  }

  private boolean rendersOnlyStencil() {
    RequestedOutputs outputs = request.outputs();
    try {
      for (TemplateInvocation invocation : outputs.templates()) {
        if (!kind.templates().find(invocation.template()).isStencil()) {
          return false;
        }
      }
    } catch (InvalidInputException reportedWhenRendering) {
      return false;
    }
    return request.hasOutputs() && outputs.javaClass().isEmpty() && outputs.conversions().isEmpty();
  }

  /** Returns the context that a Handlebars template without parameters would receive. */
  public Outcome<Map<String, Object>> context(Workspace workspace) throws InvalidInputException {
    return context(kind, workspace, contexts -> contexts.forHandlebars(Map.of()));
  }

  /**
   * Returns the context that a Stencil template would receive, without {@code param} and {@code
   * env}.
   */
  public Outcome<Map<String, Object>> stencilContext(Workspace workspace)
      throws InvalidInputException {
    return context(kind, workspace, TemplateContexts::forStencil);
  }

  private <M> Outcome<Map<String, Object>> context(
      ResourceKind<M> typedKind,
      Workspace workspace,
      Function<TemplateContexts, Map<String, Object>> select)
      throws InvalidInputException {
    List<Finding> findings = new ArrayList<>();
    M model = typedKind.read(request, workspace).collectFindingsInto(findings);
    return new Outcome<>(select.apply(typedKind.contexts(model, findings::add)), findings);
  }

  /** Returns the files and bundles that the job reads, without its templates. */
  public List<Path> files(Workspace workspace) throws InvalidInputException {
    Set<Path> files = new LinkedHashSet<>(kind.inputFiles(request, workspace));
    for (Path root : files.isEmpty() ? request.inputs().roots() : List.<Path>of()) {
      files.addAll(
          Files.isDirectory(root)
              ? request.inputs().findMatches(root, kind.extensions(), workspace.snapshot())
              : List.of(root));
    }
    return List.copyOf(files);
  }

  /** Returns the user's files that the job's templates can read. */
  public List<Path> templateFiles() throws InvalidInputException {
    List<Path> files = new ArrayList<>();
    for (TemplateInvocation invocation : request.outputs().templates()) {
      files.addAll(kind.templates().listUserFiles(invocation.template()));
    }
    return files;
  }
}
