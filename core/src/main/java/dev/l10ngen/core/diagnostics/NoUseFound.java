package dev.l10ngen.core.diagnostics;

import java.util.Objects;

/**
 * A key or asset of which no use was found, although it may well be in use. Reports list these in
 * notes, and they never fail a run.
 *
 * @param finding what would be reported if it were known to be unused, so that the same settings
 *     can silence it
 * @param location the table or the folder of assets, as a note names it
 * @param reason why we cannot tell, as a clause that follows "since"
 */
public record NoUseFound(Finding finding, String location, String reason) {
  public String name() {
    return Objects.requireNonNull(finding.key());
  }
}
