package dev.l10ngen.processor.emit.template;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;

/** Stops a rendering from within. Whoever knows the place in the template adds it. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Finding finding;

  public Fault(Finding finding) {
    super(finding.message(), null, false, false);
    this.finding = finding;
  }

  /** The finding, at this place unless it has one of its own. */
  public Finding at(Position position) {
    return finding.position() != null
        ? finding
        : new Problem(finding.rule(), "{0}", "{1}").at(position, finding.message(), finding.fix());
  }
}
