package dev.l10ngen.processor.kinds.files;

import dev.l10ngen.processor.emit.template.Templates;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.Contexts;
import dev.l10ngen.processor.kinds.Match;
import dev.l10ngen.processor.kinds.Nesting;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.TemplatesOnly;
import dev.l10ngen.processor.kinds.Workspace;
import java.util.List;

/** The command {@code files}. */
public final class FilesKind implements TemplatesOnly<List<ListedFile>> {
  private static final Templates TEMPLATES =
      new Templates(FilesKind.class, "files", List.of("structured-swift5", "flat-swift5"));

  @Override
  public String usualName() {
    return "Files";
  }

  @Override
  public String example() {
    return "Sounds";
  }

  @Override
  public List<String> extensions() {
    return List.of();
  }

  @Override
  public List<String> options() {
    return List.of();
  }

  @Override
  public Templates templates() {
    return TEMPLATES;
  }

  @Override
  public Outcome<List<ListedFile>> read(Request request, Workspace workspace) throws Refusal {
    return Match.readAll(request.inputs(), extensions(), workspace.snapshot(), ListedFile::of);
  }

  @Override
  public Contexts contexts(List<ListedFile> files, List<Finding> findings) {
    return Contexts.of(
        parameters ->
            FilesContext.withAccessors(files, Nesting.of(parameters, usualName()), parameters),
        () -> FilesContext.of(files));
  }
}
