package dev.l10ngen.processor.kinds;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.GeneratedOutput;
import dev.l10ngen.processor.emit.handlebars.HandlebarsRenderer;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.emit.stencil.StencilRenderer;
import dev.l10ngen.processor.emit.template.TemplateFile;
import dev.l10ngen.processor.emit.template.TemplateInvocation;
import dev.l10ngen.processor.emit.template.TemplateRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Generates the Java class of one job and renders its templates, for any kind of resource. */
record OutputGenerator<M>(ResourceKind<M> kind, JobRequest request, Workspace workspace) {
  /**
   * Generates the Java class and, if there is no error, renders the templates. The class is
   * generated even after an error, so that the code that uses it causes no further compiler errors.
   */
  Outcome<List<GeneratedOutput>> generate(M asRead, CheckedModel<M> checked) {
    Outcome<List<GeneratedOutput>> java = generateJava(checked);
    if (checked.report().hasErrors()
        || java.hasErrors()
        || request.outputs().templates().isEmpty()) {
      return java;
    }
    return Outcome.concat(java, renderTemplates(asRead, checked.model()));
  }

  private Outcome<List<GeneratedOutput>> generateJava(CheckedModel<M> checked) {
    Optional<TargetClass> target = request.outputs().javaClass();
    return target.isEmpty()
        ? Outcome.of(List.of())
        : Outcome.attempt(
            () -> kind.generateJava(checked, target.get(), request, workspace), List.of());
  }

  private Outcome<List<GeneratedOutput>> renderTemplates(M asRead, M model) {
    List<Finding> findings = new ArrayList<>();
    TemplateContexts contexts =
        TemplateContexts.of(
            kind.contexts(model, findings::add),
            () -> kind.contexts(asRead, findings::add).forStencil());
    List<GeneratedOutput> outputs = new ArrayList<>();
    for (TemplateInvocation invocation : request.outputs().templates()) {
      outputs.addAll(
          Outcome.attempt(() -> render(invocation, contexts), List.of())
              .collectFindingsInto(findings));
    }
    return new Outcome<>(outputs, findings);
  }

  private Outcome<List<GeneratedOutput>> render(
      TemplateInvocation invocation, TemplateContexts contexts) throws InvalidInputException {
    TemplateRegistry templates = kind.templates();
    TemplateFile file = templates.find(invocation.template());
    Outcome<String> text =
        file.isStencil()
            ? StencilRenderer.render(templates, file, invocation, contexts.forStencil())
            : Outcome.of(
                HandlebarsRenderer.render(
                    templates, file, invocation, contexts.forHandlebars(invocation.parameters())));
    return text.map(it -> List.of(new GeneratedOutput.RenderedTemplate(invocation.fileName(), it)));
  }
}
