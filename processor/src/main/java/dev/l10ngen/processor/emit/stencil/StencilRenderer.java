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

/**
 * Renders a Stencil template. The template can access only its context and the files in its own
 * folder or the template folders.
 */
public final class StencilRenderer {
  private StencilRenderer() {}

  /** Renders the template with the context, to which {@code param} and {@code env} are added. */
  public static Outcome<String> render(
      TemplateRegistry templates,
      TemplateFile file,
      TemplateInvocation invocation,
      Map<String, Object> context)
      throws InvalidInputException {
    TemplateSetup setup = invocation.template().setup();
    return render(
        file.source(),
        ContextMap.withFields(
            context, Map.of("param", invocation.stencilParameters(), "env", setup.environment())),
        setup.modernSpacing() ? WhitespaceMode.MODERN : WhitespaceMode.LEGACY,
        name -> templates.findInclude(name, file, setup));
  }

  static Outcome<String> render(
      SourceFile file,
      Map<String, Object> context,
      WhitespaceMode whitespaceMode,
      StencilTemplateCache.SourceLocator locator)
      throws InvalidInputException {
    List<Finding> findings = new ArrayList<>();
    StencilTemplateCache templateCache =
        new StencilTemplateCache(locator, whitespaceMode, findings);
    try {
      String text =
          templateCache.parse(file).renderToString(RenderState.of(context, templateCache));
      return new Outcome<>(whitespaceMode.cleanOutput(text), findings);
    } catch (TemplateException e) {
      throw new InvalidInputException(e.findingAt(file.positionAt(0)));
    } catch (StackOverflowError e) {
      throw new InvalidInputException(
          TemplateProblems.LIMIT_EXCEEDED.at(file.positionAt(0), "nested tags"));
    } catch (OutOfMemoryError e) {
      throw new InvalidInputException(
          TemplateProblems.LIMIT_EXCEEDED.at(
              file.positionAt(0), "available memory for a template's output"));
    }
  }
}
