package dev.l10ngen.processor.job;

import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.emit.handlebars.Rendering;
import dev.l10ngen.processor.emit.stencil.Stencil;
import dev.l10ngen.processor.emit.template.TemplateCall;
import dev.l10ngen.processor.emit.template.TemplateFile;
import dev.l10ngen.processor.emit.template.TemplateRef;
import dev.l10ngen.processor.emit.template.Templates;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.Severity;
import dev.l10ngen.processor.kinds.Checked;
import dev.l10ngen.processor.kinds.Contexts;
import dev.l10ngen.processor.kinds.Kind;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.report.Report;
import java.util.ArrayList;
import java.util.List;

/** The one way from a request to its outputs: read, check, write Java, render templates. */
final class Generating {
  private Generating() {}

  static <M> Job.Result run(Kind<M> kind, Request request, Workspace workspace) throws Refusal {
    boolean stencilAlone = isForStencilAlone(kind, request);
    Outcome<M> read =
        kind.read(
            request.with(request.options().with(Options.MAY_BE_EMPTY, stencilAlone)), workspace);
    Checked<M> checked =
        kind.check(read, request, workspace).plus(kind.undefined(List.of(read), workspace));
    if (stencilAlone) {
      checked = new Checked<>(checked.model(), withConflictsExcused(checked.report()));
    }
    List<Finding> findings = new ArrayList<>();
    List<Output> outputs = new ArrayList<>();
    try {
      if (request.java().isPresent()) {
        outputs.addAll(
            kind.java(checked, request.java().get(), request, workspace).collect(findings));
      }
      if (!checked.report().failed()) {
        outputs.addAll(kind.converted(checked.model(), request).collect(findings));
      }
    } catch (Refusal refusal) {
      findings.add(refusal.finding());
    }
    List<TemplateCall> calls = new ArrayList<>(request.templates());
    if (request.java().isPresent() && !kind.wantsDefaultTemplate(checked.model(), request)) {
      calls.removeIf(
          it -> it.template() instanceof TemplateRef.Named n && n.name().equals(Templates.DEFAULT));
    }
    if (!calls.isEmpty()
        && !checked.report().failed()
        && findings.stream().noneMatch(Finding::isError)) {
      outputs.addAll(rendered(kind, read.value(), checked.model(), calls, findings));
    }
    // Naming runs once for each language, and says the same each time.
    List<Finding> later = workspace.settings().apply(findings.stream().distinct().toList());
    Report report = checked.report().plus(Report.of(later));
    if (report.failed()) {
      outputs.removeIf(output -> !(output instanceof Output.JavaSource));
    }
    return new Job.Result(List.copyOf(outputs), report);
  }

  private static boolean isForStencilAlone(Kind<?> kind, Request request) {
    try {
      for (TemplateCall call : request.templates()) {
        if (!kind.templates().find(call.template()).isStencil()) {
          return false;
        }
      }
      return request.java().isEmpty() && request.conversions().isEmpty() && request.generates();
    } catch (Refusal reportedWhenRendering) {
      return false;
    }
  }

  /** A Stencil template gets SwiftGen's types, so it does not need ours to be sound. */
  private static Report withConflictsExcused(Report report) {
    return report.withFindings(
        report.findings().stream()
            .map(it -> it.rule() == Rule.PLACEHOLDER_CONFLICT ? it.as(Severity.WARNING) : it)
            .toList());
  }

  /** Stencil templates get all that was read, as from SwiftGen; the others only what is sound. */
  private static <M> List<Output> rendered(
      Kind<M> kind, M asRead, M model, List<TemplateCall> calls, List<Finding> findings) {
    Contexts contexts =
        Contexts.of(
            kind.contexts(model, findings), () -> kind.contexts(asRead, findings).forStencil());
    List<Output> outputs = new ArrayList<>();
    for (TemplateCall given : calls) {
      TemplateCall call = given.withDefaults(kind.parameters(model));
      try {
        Templates templates = kind.templates();
        TemplateFile file = templates.find(call.template());
        String text =
            file.isStencil()
                ? Stencil.render(templates, file, call, contexts.forStencil()).collect(findings)
                : Rendering.render(templates, file, call, contexts.given(call.parameters()));
        outputs.add(new Output.Rendered(call.fileName(), text));
      } catch (Refusal refusal) {
        findings.add(refusal.finding());
      }
    }
    return outputs;
  }
}
