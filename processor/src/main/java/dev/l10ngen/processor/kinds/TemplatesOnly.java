package dev.l10ngen.processor.kinds;

import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import java.nio.file.Path;
import java.util.List;

/** A kind that has no Java class and no annotation, and whose files are each a {@link Match}. */
public interface TemplatesOnly<M> extends Kind<M> {
  @Override
  default Outcome<List<Output>> java(
      Checked<M> checked, JavaTarget target, Request request, Workspace workspace) throws Refusal {
    throw new Refusal(
        new Problem(Rule.SETUP, "this kind has no Java class", "Use a template.").with());
  }

  @Override
  default List<Path> companions(Request request, Workspace workspace) throws Refusal {
    return Match.readAll(request.inputs(), extensions(), workspace.snapshot(), Match::path).value();
  }
}
