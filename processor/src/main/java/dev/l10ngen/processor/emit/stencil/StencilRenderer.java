package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.processor.emit.template.ContextMap;
import dev.l10ngen.processor.emit.template.TemplateException;
import dev.l10ngen.processor.emit.template.TemplateFile;
import dev.l10ngen.processor.emit.template.TemplateInvocation;
import dev.l10ngen.processor.emit.template.TemplateProblems;
import dev.l10ngen.processor.emit.template.TemplateRegistry;
import dev.l10ngen.processor.emit.template.TemplateSetup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One run of a Stencil template, which can reach its context and the templates beside it alone. */
public final class StencilRenderer {
  private StencilRenderer() {}

  /** The text for a context, to which {@code param} and {@code env} are added. */
  public static Outcome<String> render(
      TemplateRegistry templates,
      TemplateFile file,
      TemplateInvocation call,
      Map<String, Object> context)
      throws InvalidInputException {
    TemplateSetup setup = call.template().setup();
    return render(
        file.source(),
        ContextMap.withFields(
            context, Map.of("param", call.stencilParameters(), "env", setup.environment())),
        setup.modernSpacing() ? WhitespaceMode.MODERN : WhitespaceMode.LEGACY,
        name -> templates.findInclude(name, file, setup));
  }

  static Outcome<String> render(
      SourceFile file,
      Map<String, Object> context,
      WhitespaceMode spacing,
      StencilTemplateCache.SourceLocator finder)
      throws InvalidInputException {
    List<Finding> findings = new ArrayList<>();
    StencilTemplateCache library = new StencilTemplateCache(finder, spacing, findings);
    try {
      String text = library.parse(file).renderToString(RenderState.of(context, library));
      return new Outcome<>(spacing.cleanOutput(text), findings);
    } catch (TemplateException fault) {
      throw new InvalidInputException(fault.findingAt(file.positionAt(0)));
    } catch (StackOverflowError e) {
      throw new InvalidInputException(
          TemplateProblems.LIMIT_EXCEEDED.at(file.positionAt(0), "tags within tags"));
    } catch (OutOfMemoryError e) {
      throw new InvalidInputException(
          TemplateProblems.LIMIT_EXCEEDED.at(
              file.positionAt(0), "the memory, for a template's text"));
    }
  }
}
