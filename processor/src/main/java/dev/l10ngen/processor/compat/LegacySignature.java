package dev.l10ngen.processor.compat;

import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.printf.PrintfFeature;
import dev.l10ngen.core.syntax.printf.PrintfOrigin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The parameter types that an earlier release generated for a key, if they are not the correct
 * ones.
 */
public record LegacySignature(String release, Signature signature, Signature correctSignature) {
  /** Release 0.1.0 parsed format strings without any of the optional features. */
  private static final Set<PrintfFeature> FEATURES_OF_0_1_0 = Set.of();

  private static final Set<PrintfFeature> FEATURES_OF_0_2_0 =
      Set.of(
          PrintfFeature.LITERAL_PERCENT_IN_WORDS,
          PrintfFeature.INFLECTION_MARKUP,
          PrintfFeature.MODIFIERS_IN_VARIABLES,
          PrintfFeature.SHARED_COUNTS,
          PrintfFeature.MANUAL_KEY_ARGUMENTS);

  /** Returns the key's different legacy signatures, oldest first, each with its last release. */
  public static List<LegacySignature> allOf(IndexedKey key) {
    if (!(key.entry().extras().origin().orElse(null) instanceof PrintfOrigin origin)
        || key.entry().hasRedefinedParameters()) {
      return List.of();
    }
    List<ArgumentType> correctTypes = key.signature().types();
    Optional<Signature> first = origin.signatureWith(FEATURES_OF_0_1_0);
    if (first.filter(it -> it.types().equals(correctTypes)).isPresent()) {
      return List.of();
    }
    Map<List<ArgumentType>, LegacySignature> byTypes = new LinkedHashMap<>();
    first.ifPresent(
        it -> byTypes.put(it.types(), new LegacySignature("0.1.0", it, key.signature())));
    // An origin leaves out the texts for other devices, which release 0.2.0 did read. Only a
    // difference that the features make is therefore that release's.
    Optional<Signature> second = origin.signatureWith(FEATURES_OF_0_2_0);
    if (!second.equals(origin.signatureWith(PrintfFeature.ALL))) {
      second.ifPresent(
          it -> byTypes.put(it.types(), new LegacySignature("0.2.0", it, key.signature())));
    }
    byTypes.remove(correctTypes);
    return List.copyOf(byTypes.values());
  }

  /**
   * Returns the position of the legacy parameter that supplies a correct one, or 0 if there is
   * none. Positions start at 1.
   */
  int findParameter(int argument) {
    List<Integer> shifted = findShiftedParameters();
    if (shifted.size() == correctSignature.parameters().size()) {
      return shifted.get(argument - 1);
    }
    return argument <= signature.parameters().size()
            && signature.typeAt(argument) == correctSignature.typeAt(argument)
        ? argument
        : 0;
  }

  /**
   * Returns the legacy positions of the correct parameters, as far as they can be found in order.
   * Text that was taken for a placeholder has moved the parameters after it.
   */
  private List<Integer> findShiftedParameters() {
    List<Integer> positions = new ArrayList<>();
    List<Signature.Parameter> correct = correctSignature.parameters();
    for (int i = 1; i <= signature.parameters().size() && positions.size() < correct.size(); i++) {
      if (signature.parameterAt(i).equals(correct.get(positions.size()))) {
        positions.add(i);
      }
    }
    return positions;
  }

  /** Returns whether a text needs only arguments that the legacy accessor has. */
  boolean canFormat(Text text) {
    return text.requiredArguments().stream()
        .allMatch(
            it ->
                it.argument() <= correctSignature.parameters().size()
                    && findParameter(it.argument()) > 0);
  }
}
