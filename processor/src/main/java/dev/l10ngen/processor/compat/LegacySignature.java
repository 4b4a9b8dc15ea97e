package dev.l10ngen.processor.compat;

import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.printf.PrintfFeature;
import dev.l10ngen.core.syntax.printf.PrintfOrigin;
import java.util.Optional;
import java.util.Set;

/**
 * The parameter types that release 0.1.0 generated for a key, if they differ from the correct ones.
 */
public record LegacySignature(Signature signature, Signature correctSignature) {
  /** Release 0.1.0 parsed format strings without any of the optional features. */
  private static final Set<PrintfFeature> FEATURES_OF_0_1_0 = Set.of();

  public static Optional<LegacySignature> of(IndexedKey key) {
    return key.entry()
        .extras()
        .origin()
        .filter(origin -> !key.entry().hasRedefinedParameters())
        .flatMap(
            origin ->
                origin instanceof PrintfOrigin printf
                    ? printf.signatureWith(FEATURES_OF_0_1_0)
                    : Optional.empty())
        .filter(legacy -> !legacy.types().equals(key.signature().types()))
        .map(legacy -> new LegacySignature(legacy, key.signature()));
  }

  /**
   * Returns whether the legacy accessor has the same parameter as the correct one at this position,
   * starting at 1.
   */
  boolean providesArgument(int argument) {
    return argument <= signature.parameters().size()
        && signature.typeAt(argument) == correctSignature.typeAt(argument);
  }

  /** Returns whether a text needs only arguments that the legacy accessor has. */
  boolean canFormat(Text text) {
    return text.requiredArguments().stream()
        .allMatch(required -> providesArgument(required.argument()));
  }
}
