package dev.l10ngen.processor.emit.template;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;

/** Stops a rendering from within. Whoever knows the place in the template adds it. */
public final class TemplateException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Finding finding;

  public TemplateException(Finding finding) {
    super(finding.message(), null, false, false);
    this.finding = finding;
  }

  /** The finding, at this place unless it has one of its own. */
  public Finding findingAt(Position position) {
    return finding.position() != null
        ? finding
        : new Problem(finding.rule(), "{0}", "{1}").at(position, finding.message(), finding.fix());
  }
}
