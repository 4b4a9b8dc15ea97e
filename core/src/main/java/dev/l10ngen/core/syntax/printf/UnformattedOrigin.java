package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.model.Signature;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The origin of a base entry that earlier releases took for a text without arguments, and whose
 * pattern their accessor therefore returned for the caller to format.
 */
public enum UnformattedOrigin implements PrintfOrigin {
  INSTANCE;

  @Override
  public Optional<Signature> signatureWith(Set<PrintfFeature> features) {
    return Optional.of(new Signature(List.of()));
  }
}
