package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.syntax.printf.PrintfConversion;
import dev.l10ngen.core.syntax.printf.PrintfSpecifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Provides the context fields that the bundled templates need for the helper functions that they
 * generate. The fields are resolved by name, and do not appear when the context is listed.
 */
record SupportCodeContext(
    List<StringTable> unfilteredTables, List<IndexedKey> keys, SwiftCodeStyle style) {
  @Nullable Object resolveField(String name) {
    return switch (name) {
      case "swiftIsolation" -> style.isolation();
      case "swiftIntType" -> style.modulePrefix() + "Int";
      case "hasFractions" ->
          hasArgumentWithConversion(
              PrintfConversion.FIXED, PrintfConversion.SCIENTIFIC, PrintfConversion.GENERAL);
      case "hasCountObjects" -> hasArgumentWithConversion(PrintfConversion.NUMBER_OBJECT);
      case "hasWidths" ->
          keys.stream().anyMatch(it -> !TextContext.describeWidthVariants(it.entry()).isEmpty());
      case "unfitPlurals" -> UnsafePluralFinder.find(unfilteredTables, keys);
      case "slipPattern" -> SupportCodePatterns.MISTYPED_PLACEHOLDER;
      case "inflectionPattern" -> SupportCodePatterns.INFLECTION;
      case "placeholderPattern" -> SupportCodePatterns.placeholderPatternParts();
      case "lineageRules" -> SupportCodePatterns.parentLocaleRules();
      case "mainRegions" -> SupportCodePatterns.MAIN_REGIONS;
      default -> null;
    };
  }

  private boolean hasArgumentWithConversion(PrintfConversion... conversions) {
    List<PrintfConversion> wanted = List.of(conversions);
    for (IndexedKey key : keys) {
      for (Signature.Parameter parameter : key.signature().parameters()) {
        if (wanted.contains(PrintfSpecifier.of(parameter).conversion())) {
          return true;
        }
      }
    }
    return false;
  }
}
