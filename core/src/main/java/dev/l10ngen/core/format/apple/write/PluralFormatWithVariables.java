package dev.l10ngen.core.format.apple.write;

import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.printf.PrintfSpecifier;
import dev.l10ngen.core.syntax.printf.PrintfWriter;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Splits a text with plurals into a format such as {@code %1$#@count@} and the variables that it
 * references, which is how {@code .stringsdict} files and String Catalogs store plurals.
 */
final class PluralFormatWithVariables {
  final String format;
  final Map<String, Variable> byName = new LinkedHashMap<>();

  private final Set<String> usedNames = new HashSet<>();

  /**
   * A plural variable.
   *
   * @param valueType a length modifier and a conversion, such as {@code lld}
   */
  record Variable(int argument, String valueType, Map<PluralCategory, String> variants) {}

  PluralFormatWithVariables(Text text) {
    format = writeFormat(text);
  }

  private String writeFormat(Text text) {
    StringBuilder result = new StringBuilder();
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Plural plural) {
        result
            .append('%')
            .append(plural.argument())
            .append("$#@")
            .append(addVariable(plural))
            .append('@');
      } else {
        result.append(PrintfWriter.write(text.withSegments(List.of(segment))));
      }
    }
    return result.toString();
  }

  private String addVariable(Segment.Plural plural) {
    String baseName = plural.name().matches("[A-Za-z_]\\w*") ? plural.name() : "count";
    String name = baseName;
    for (int i = 2; !usedNames.add(name); i++) {
      name = baseName + i;
    }
    PrintfSpecifier countSpecifier = PrintfSpecifier.of(plural.style());
    Map<PluralCategory, String> variants = new EnumMap<>(PluralCategory.class);
    byName.put(
        name,
        new Variable(
            plural.argument(),
            (countSpecifier.hasLongModifier() && countSpecifier.type().isWholeNumber() ? "ll" : "")
                + countSpecifier.conversion().letter(),
            variants));
    plural.variants().forEach((category, variant) -> variants.put(category, writeFormat(variant)));
    return name;
  }
}
