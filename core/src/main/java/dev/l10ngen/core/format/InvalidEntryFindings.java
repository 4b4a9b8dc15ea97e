package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Rule;

/** What a fault that makes an entry unreadable costs. */
public final class InvalidEntryFindings {
  private InvalidEntryFindings() {}

  /** The fault, with what its user gets until it is mended. */
  public static Finding withConsequence(Finding fault, boolean isBase) {
    if (isBase) {
      return fault.reclassify(fault.rule(), "Until then, the key has no accessor.");
    }
    Rule rule = fault.rule() == Rule.PLACEHOLDER_STYLE ? Rule.PLACEHOLDER_MISMATCH : fault.rule();
    return fault.reclassify(rule, "Until then, accessors show the fallback text.");
  }
}
