package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.processor.emit.template.TemplateException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The templates of one rendering, each read and parsed once. */
final class StencilTemplateCache {
  private static final Problem TEMPLATE_NOT_FOUND =
      new Problem(
          Rule.TEMPLATE,
          "there is no template \"{0}\" in this template's folder or the template folders",
          "Put it there. A name can lead into a subfolder, but not out.");

  private final SourceLocator finder;
  private final WhitespaceMode spacing;
  private final List<Finding> findings;
  private final Map<String, TemplateBody> templatesByName = new HashMap<>();

  /** Finds the file that {@code include}, {@code import} or {@code extends} names. */
  interface SourceLocator {
    Optional<SourceFile> find(String name) throws InvalidInputException;
  }

  StencilTemplateCache(SourceLocator finder, WhitespaceMode spacing, List<Finding> findings) {
    this.finder = finder;
    this.spacing = spacing;
    this.findings = findings;
  }

  TemplateBody parse(SourceFile file) {
    return StencilParser.parse(StencilLexer.tokenize(file, spacing, findings));
  }

  TemplateBody load(String name) {
    TemplateBody body = templatesByName.get(name);
    if (body == null) {
      try {
        body =
            parse(
                finder
                    .find(name)
                    .orElseThrow(
                        () -> new InvalidInputException(TEMPLATE_NOT_FOUND.withoutPosition(name))));
      } catch (InvalidInputException e) {
        throw new TemplateException(e.finding());
      }
      templatesByName.put(name, body);
    }
    return body;
  }
}
