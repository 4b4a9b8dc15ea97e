package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.template.Fault;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.SourceFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The templates of one rendering, each read and parsed once. */
final class Library {
  private static final Problem ABSENT =
      new Problem(
          Rule.TEMPLATE,
          "there is no template \"{0}\" in this template's folder or the template folders",
          "Put it there. A name can lead into a subfolder, but not out.");

  private final Finder finder;
  private final Spacing spacing;
  private final List<Finding> findings;
  private final Map<String, Body> byName = new HashMap<>();

  /** Finds the file that {@code include}, {@code import} or {@code extends} names. */
  interface Finder {
    Optional<SourceFile> find(String name) throws Refusal;
  }

  Library(Finder finder, Spacing spacing, List<Finding> findings) {
    this.finder = finder;
    this.spacing = spacing;
    this.findings = findings;
  }

  Body parse(SourceFile file) {
    return Parser.parse(Lexer.tokens(file, spacing, findings));
  }

  Body named(String name) {
    Body body = byName.get(name);
    if (body == null) {
      try {
        body = parse(finder.find(name).orElseThrow(() -> new Refusal(ABSENT.with(name))));
      } catch (Refusal refusal) {
        throw new Fault(refusal.finding());
      }
      byName.put(name, body);
    }
    return body;
  }
}
