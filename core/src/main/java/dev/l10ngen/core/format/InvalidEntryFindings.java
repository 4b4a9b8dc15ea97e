package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Rule;

/** Adds to a finding about an invalid entry what happens to that entry's accessor. */
public final class InvalidEntryFindings {
  private InvalidEntryFindings() {}

  /**
   * Returns the finding with a sentence on what users get until it is fixed. In a translation, an
   * invalid placeholder style or an exceeded limit is reported as a placeholder mismatch.
   */
  public static Finding withConsequence(Finding finding, boolean isBase) {
    if (isBase) {
      return finding.reclassify(finding.rule(), "Until then, the key has no accessor.");
    }
    Rule rule =
        finding.rule() == Rule.PLACEHOLDER_STYLE || finding.rule() == Rule.LIMIT
            ? Rule.PLACEHOLDER_MISMATCH
            : finding.rule();
    return finding.reclassify(rule, "Until then, accessors show the fallback text.");
  }
}
