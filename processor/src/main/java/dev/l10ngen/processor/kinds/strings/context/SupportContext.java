package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.printf.Conversion;
import dev.l10ngen.processor.kinds.strings.printf.Specifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the bundled templates' support code needs to know. Its fields are unlisted. */
record SupportContext(List<Table> asRead, List<Key> keys, SwiftStyle style) {
  @Nullable Object field(String name) {
    return switch (name) {
      case "swiftIsolation" -> style.isolation();
      case "swiftIntType" -> style.prefix() + "Int";
      case "hasFractions" -> takes(Conversion.FIXED, Conversion.SCIENTIFIC, Conversion.GENERAL);
      case "hasCountObjects" -> takes(Conversion.NUMBER_OBJECT);
      case "hasWidths" -> keys.stream().anyMatch(it -> !TextContext.widths(it.entry()).isEmpty());
      case "unfitPlurals" -> UnfitPlurals.in(asRead, keys);
      case "slipPattern" -> SupportPatterns.SLIP;
      case "inflectionPattern" -> SupportPatterns.INFLECTION;
      case "placeholderPattern" -> SupportPatterns.placeholder();
      case "lineageRules" -> SupportPatterns.lineage();
      case "mainRegions" -> SupportPatterns.MAIN_REGIONS;
      default -> null;
    };
  }

  private boolean takes(Conversion... conversions) {
    List<Conversion> wanted = List.of(conversions);
    for (Key key : keys) {
      for (Signature.Parameter parameter : key.signature().parameters()) {
        if (wanted.contains(Specifier.of(parameter).conversion())) {
          return true;
        }
      }
    }
    return false;
  }
}
