package dev.l10ngen.processor.kinds;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.GeneratedOutput;
import dev.l10ngen.processor.emit.java.TargetClass;
import java.nio.file.Path;
import java.util.List;

/**
 * A kind of resource that generates code only through templates, and so has no Java class and no
 * annotation. Its input files are found by {@link MatchedFile}.
 */
public interface TemplateOnlyKind<M> extends ResourceKind<M> {
  @Override
  default Outcome<List<GeneratedOutput>> generateJava(
      CheckedModel<M> checked, TargetClass target, JobRequest request, Workspace workspace)
      throws InvalidInputException {
    throw new InvalidInputException(
        new Problem(
                Rule.SETUP,
                "no Java class can be generated for this kind of resource",
                "Use a template.")
            .withoutPosition());
  }

  @Override
  default List<Path> inputFiles(JobRequest request, Workspace workspace)
      throws InvalidInputException {
    return MatchedFile.readAll(
            request.inputs(), extensions(), workspace.snapshot(), MatchedFile::path)
        .value();
  }
}
