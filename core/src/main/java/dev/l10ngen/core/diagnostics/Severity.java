package dev.l10ngen.core.diagnostics;

import java.util.Locale;

/** The level at which a finding is reported. Only {@link #ERROR} fails the build. */
public enum Severity {
  OFF,
  WARNING,
  ERROR;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
