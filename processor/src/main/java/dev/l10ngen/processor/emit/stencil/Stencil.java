package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.template.Fault;
import dev.l10ngen.processor.emit.template.Fields;
import dev.l10ngen.processor.emit.template.TemplateCall;
import dev.l10ngen.processor.emit.template.TemplateFile;
import dev.l10ngen.processor.emit.template.TemplateProblems;
import dev.l10ngen.processor.emit.template.TemplateSetup;
import dev.l10ngen.processor.emit.template.Templates;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One run of a Stencil template, which can reach its context and the templates beside it alone. */
public final class Stencil {
  private Stencil() {}

  /** The text for a context, to which {@code param} and {@code env} are added. */
  public static Outcome<String> render(
      Templates templates, TemplateFile file, TemplateCall call, Map<String, Object> context)
      throws Refusal {
    TemplateSetup setup = call.template().setup();
    return render(
        file.source(),
        Fields.adding(
            context, Map.of("param", call.stencilParameters(), "env", setup.environment())),
        setup.modernSpacing() ? Spacing.MODERN : Spacing.LEGACY,
        name -> templates.included(name, file, setup));
  }

  static Outcome<String> render(
      SourceFile file, Map<String, Object> context, Spacing spacing, Library.Finder finder)
      throws Refusal {
    List<Finding> findings = new ArrayList<>();
    Library library = new Library(finder, spacing, findings);
    try {
      String text = library.parse(file).text(Execution.of(context, library));
      return new Outcome<>(spacing.result(text), findings);
    } catch (Fault fault) {
      throw new Refusal(fault.at(file.at(0)));
    } catch (StackOverflowError e) {
      throw new Refusal(TemplateProblems.PAST_LIMIT.at(file.at(0), "tags within tags"));
    } catch (OutOfMemoryError e) {
      throw new Refusal(
          TemplateProblems.PAST_LIMIT.at(file.at(0), "the memory, for a template's text"));
    }
  }
}
