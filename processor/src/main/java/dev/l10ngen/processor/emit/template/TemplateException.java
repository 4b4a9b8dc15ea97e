package dev.l10ngen.processor.emit.template;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;

/**
 * Aborts the parsing or rendering of a template. The code that throws it often does not know the
 * position in the template, so a caller adds that with {@link #findingAt}.
 */
public final class TemplateException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Finding finding;

  public TemplateException(Finding finding) {
    super(finding.message(), null, false, false);
    this.finding = finding;
  }

  /** Returns the finding, located at {@code position} unless it already has a position. */
  public Finding findingAt(Position position) {
    return finding.position() != null
        ? finding
        : new Problem(finding.rule(), "{0}", "{1}").at(position, finding.message(), finding.fix());
  }
}
