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

/** A text with plurals, as a format and the variables that it names. */
final class PluralFormatWithVariables {
  final String format;
  final Map<String, Variable> byName = new LinkedHashMap<>();

  private final Set<String> usedNames = new HashSet<>();

  /** {@code type} is a length and a conversion, such as {@code lld}. */
  record Variable(int argument, String valueType, Map<PluralCategory, String> variants) {}

  PluralFormatWithVariables(Text text) {
    format = writeFormat(text);
  }

  private String writeFormat(Text text) {
    StringBuilder written = new StringBuilder();
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Plural plural) {
        written
            .append('%')
            .append(plural.argument())
            .append("$#@")
            .append(addVariable(plural))
            .append('@');
      } else {
        written.append(PrintfWriter.write(text.withSegments(List.of(segment))));
      }
    }
    return written.toString();
  }

  private String addVariable(Segment.Plural plural) {
    String stem = plural.name().matches("[A-Za-z_]\\w*") ? plural.name() : "count";
    String name = stem;
    for (int i = 2; !usedNames.add(name); i++) {
      name = stem + i;
    }
    PrintfSpecifier count = PrintfSpecifier.of(plural.style());
    Map<PluralCategory, String> variants = new EnumMap<>(PluralCategory.class);
    byName.put(
        name,
        new Variable(
            plural.argument(),
            (count.hasLongModifier() && count.type().isWholeNumber() ? "ll" : "")
                + count.conversion().letter(),
            variants));
    plural.variants().forEach((category, variant) -> variants.put(category, writeFormat(variant)));
    return name;
  }
}
