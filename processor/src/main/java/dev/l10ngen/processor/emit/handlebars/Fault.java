package dev.l10ngen.processor.emit.handlebars;

import dev.l10ngen.processor.findings.Finding;

/** Stops a rendering from within, where Handlebars adds the place in the template. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Finding finding;

  Fault(Finding finding) {
    super(finding.message(), null, false, false);
    this.finding = finding;
  }

  Finding finding() {
    return finding;
  }
}
