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

/**
 * Loads the Stencil templates that one rendering includes, imports or extends, so that each is read
 * and parsed only once.
 */
final class StencilTemplateCache {
  private static final Problem TEMPLATE_NOT_FOUND =
      new Problem(
          Rule.TEMPLATE,
          "cannot find the template \"{0}\" in this template's folder or the template folders",
          "Put it in one of those folders or in a subfolder. Files outside them cannot be used.");

  private final SourceLocator locator;
  private final WhitespaceMode whitespaceMode;
  private final List<Finding> findings;
  private final Map<String, TemplateBody> templatesByName = new HashMap<>();

  /** Finds the file that {@code include}, {@code import} or {@code extends} names. */
  interface SourceLocator {
    Optional<SourceFile> find(String name) throws InvalidInputException;
  }

  StencilTemplateCache(
      SourceLocator locator, WhitespaceMode whitespaceMode, List<Finding> findings) {
    this.locator = locator;
    this.whitespaceMode = whitespaceMode;
    this.findings = findings;
  }

  TemplateBody parse(SourceFile file) {
    return StencilParser.parse(StencilLexer.tokenize(file, whitespaceMode, findings));
  }

  TemplateBody load(String name) {
    TemplateBody body = templatesByName.get(name);
    if (body == null) {
      try {
        body =
            parse(
                locator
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
