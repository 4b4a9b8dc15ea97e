package dev.l10ngen.core.diagnostics;

import java.util.Locale;

/** Whether a finding stops the build. */
public enum Severity {
  OFF,
  WARNING,
  ERROR;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
