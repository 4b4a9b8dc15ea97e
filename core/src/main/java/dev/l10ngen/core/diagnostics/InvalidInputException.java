package dev.l10ngen.core.diagnostics;

/** Ends the work on an input that cannot be used at all. */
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
