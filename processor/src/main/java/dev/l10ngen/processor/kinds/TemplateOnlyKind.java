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
 * A kind that has no Java class and no annotation, and whose files are each a {@link MatchedFile}.
 */
public interface TemplateOnlyKind<M> extends ResourceKind<M> {
  @Override
  default Outcome<List<GeneratedOutput>> generateJava(
      CheckedModel<M> checked, TargetClass target, JobRequest request, Workspace workspace)
      throws InvalidInputException {
    throw new InvalidInputException(
        new Problem(Rule.SETUP, "this kind has no Java class", "Use a template.")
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
