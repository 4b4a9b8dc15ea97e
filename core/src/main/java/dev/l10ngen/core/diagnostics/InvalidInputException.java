package dev.l10ngen.core.diagnostics;

/** Thrown when an input cannot be used at all. It carries the {@link Finding} to report. */
public final class InvalidInputException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Finding finding;

  public InvalidInputException(Finding finding) {
    super(finding.message(), null, false, false);
    this.finding = finding;
  }

  public Finding finding() {
    return finding;
  }
}
