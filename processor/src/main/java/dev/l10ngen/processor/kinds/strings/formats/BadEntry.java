package dev.l10ngen.processor.kinds.strings.formats;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Rule;

/** What a fault that makes an entry unreadable costs. */
public final class BadEntry {
  private BadEntry() {}

  /** The fault, with what its user gets until it is mended. */
  public static Finding finding(Finding fault, boolean isBase) {
    if (isBase) {
      return fault.under(fault.rule(), "Until then, the key has no accessor.");
    }
    Rule rule = fault.rule() == Rule.PLACEHOLDER_STYLE ? Rule.PLACEHOLDER_MISMATCH : fault.rule();
    return fault.under(rule, "Until then, accessors show the fallback text.");
  }
}
