package dev.l10ngen.processor.kinds.strings.apple.write;

import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.printf.FormatWriter;
import dev.l10ngen.processor.kinds.strings.printf.Specifier;
import dev.l10ngen.processor.locale.PluralCategory;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A text with plurals, as a format and the variables that it names. */
final class Variables {
  final String format;
  final Map<String, Variable> byName = new LinkedHashMap<>();

  private final Set<String> taken = new HashSet<>();

  /** {@code type} is a length and a conversion, such as {@code lld}. */
  record Variable(int argument, String type, Map<PluralCategory, String> variants) {}

  Variables(Text text) {
    format = format(text);
  }

  private String format(Text text) {
    StringBuilder written = new StringBuilder();
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Plural plural) {
        written.append('%').append(plural.argument()).append("$#@").append(add(plural)).append('@');
      } else {
        written.append(FormatWriter.write(text.with(List.of(segment))));
      }
    }
    return written.toString();
  }

  private String add(Segment.Plural plural) {
    String stem = plural.name().matches("[A-Za-z_]\\w*") ? plural.name() : "count";
    String name = stem;
    for (int i = 2; !taken.add(name); i++) {
      name = stem + i;
    }
    Specifier count = Specifier.of(plural.style());
    Map<PluralCategory, String> variants = new EnumMap<>(PluralCategory.class);
    byName.put(
        name,
        new Variable(
            plural.argument(),
            (count.wide() && count.type().isWholeNumber() ? "ll" : "")
                + count.conversion().letter(),
            variants));
    plural.variants().forEach((category, variant) -> variants.put(category, format(variant)));
    return name;
  }
}
