package dev.l10ngen.processor.job;

import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.emit.handlebars.Rendering;
import dev.l10ngen.processor.emit.template.TemplateCall;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.Checked;
import dev.l10ngen.processor.kinds.Contexts;
import dev.l10ngen.processor.kinds.Kind;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.report.Report;
import java.util.ArrayList;
import java.util.List;

/** The one way from a request to its outputs: read, check, write Java, render templates. */
final class Generating {
  private Generating() {}

  static <M> Job.Result run(Kind<M> kind, Request request, Workspace workspace) throws Refusal {
    Outcome<M> read = kind.read(request, workspace);
    Checked<M> checked =
        kind.check(read, request, workspace).plus(kind.undefined(List.of(read), workspace));
    List<Finding> findings = new ArrayList<>();
    List<Output> outputs = new ArrayList<>();
    try {
      if (request.java().isPresent()) {
        outputs.addAll(
            kind.java(checked, request.java().get(), request, workspace).collect(findings));
      }
    } catch (Refusal refusal) {
      findings.add(refusal.finding());
    }
    if (!request.templates().isEmpty()
        && !checked.report().failed()
        && findings.stream().noneMatch(Finding::isError)) {
      outputs.addAll(rendered(kind, checked.model(), request.templates(), findings));
    }
    // Naming runs once for each language, and says the same each time.
    List<Finding> later = workspace.settings().apply(findings.stream().distinct().toList());
    Report report = checked.report().plus(Report.of(later));
    if (report.failed()) {
      outputs.removeIf(output -> !(output instanceof Output.JavaSource));
    }
    return new Job.Result(List.copyOf(outputs), report);
  }

  private static <M> List<Output> rendered(
      Kind<M> kind, M model, List<TemplateCall> calls, List<Finding> findings) {
    Contexts contexts = kind.contexts(model, findings);
    List<Output> outputs = new ArrayList<>();
    for (TemplateCall given : calls) {
      TemplateCall call = given.withDefaults(kind.parameters(model));
      try {
        outputs.add(Rendering.render(kind.templates(), call, contexts.given(call.parameters())));
      } catch (Refusal refusal) {
        findings.add(refusal.finding());
      }
    }
    return outputs;
  }
}
