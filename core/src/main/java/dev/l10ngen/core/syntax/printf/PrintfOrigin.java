package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.TableEntry;
import java.util.Optional;
import java.util.Set;

/**
 * The source of a base entry in a printf syntax, which can be parsed again with a different set of
 * {@link PrintfFeature}s.
 */
public interface PrintfOrigin extends TableEntry.Origin {
  /**
   * Returns the entry's arguments with only these features enabled, or empty if it is then invalid.
   */
  Optional<Signature> signatureWith(Set<PrintfFeature> features);
}
