package dev.l10ngen.processor.kinds.files;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.template.TemplateRegistry;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.kinds.MatchedFile;
import dev.l10ngen.processor.kinds.TemplateContexts;
import dev.l10ngen.processor.kinds.TemplateOnlyKind;
import dev.l10ngen.processor.kinds.TypeNesting;
import java.util.List;
import java.util.function.Consumer;

/** Implements the {@code files} command, which lists files without reading their content. */
public final class FilesKind implements TemplateOnlyKind<List<ListedFile>> {
  private static final TemplateRegistry TEMPLATES =
      new TemplateRegistry(FilesKind.class, "files", List.of("structured-swift5", "flat-swift5"));

  @Override
  public String defaultTypeName() {
    return "Files";
  }

  @Override
  public String exampleInput() {
    return "Sounds";
  }

  @Override
  public List<String> extensions() {
    return List.of();
  }

  @Override
  public List<String> optionNames() {
    return List.of();
  }

  @Override
  public TemplateRegistry templates() {
    return TEMPLATES;
  }

  @Override
  public Outcome<List<ListedFile>> read(JobRequest request, Workspace workspace)
      throws InvalidInputException {
    return MatchedFile.readAll(
        request.inputs(), extensions(), workspace.snapshot(), ListedFile::of);
  }

  @Override
  public TemplateContexts contexts(List<ListedFile> files, Consumer<Finding> reporter) {
    return TemplateContexts.of(
        parameters ->
            FilesContext.withAccessors(
                files, TypeNesting.of(parameters, defaultTypeName()), parameters),
        () -> FilesContext.of(files));
  }
}
