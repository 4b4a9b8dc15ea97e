package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.TableEntry;
import java.util.Optional;
import java.util.Set;

/**
 * The source of a base entry in Foundation's syntax, which can be parsed again with other features.
 */
public interface PrintfOrigin extends TableEntry.Origin {
  /** Returns the entry's arguments when only these features are on, unless it is invalid then. */
  Optional<Signature> signatureWith(Set<PrintfFeature> features);
}
