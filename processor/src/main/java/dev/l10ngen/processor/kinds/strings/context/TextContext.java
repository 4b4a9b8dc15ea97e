package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.printf.PrintfWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Describes the inside of a text to a template. */
final class TextContext {
  private TextContext() {}

  /** Fixed text and placeholders in turn; a plural gives its {@code other} form. */
  static List<Map<String, Object>> describeSegments(
      Text text, List<Map<String, Object>> parameters) {
    List<Map<String, Object>> all = new ArrayList<>();
    for (Segment segment : flattenPlurals(text)) {
      Map<String, Object> fields = new LinkedHashMap<>();
      if (segment instanceof Segment.Placeholder placeholder) {
        Segment alone =
            new Segment.Placeholder(1, placeholder.style(), "", false, placeholder.span());
        fields.put("text", "");
        fields.put("parameter", parameters.get(placeholder.argument() - 1));
        fields.put("specifier", PrintfWriter.write(text.withSegments(List.of(alone))));
      } else {
        fields.put("text", ((Segment.FixedText) segment).text());
        fields.put("parameter", false);
        fields.put("specifier", "");
      }
      all.add(fields);
    }
    return all;
  }

  /** Whether the text shows each of its arguments once, first to last. */
  static boolean usesArgumentsInOrder(Text text, int arguments) {
    int shown = 0;
    for (Segment segment : flattenPlurals(text)) {
      if (segment instanceof Segment.ArgumentUse use && use.argument() != ++shown) {
        return false;
      }
    }
    return shown == arguments;
  }

  static List<Map<String, Object>> describePlurals(Text text) {
    List<Map<String, Object>> all = new ArrayList<>();
    for (Segment.ArgumentUse use : text.argumentUses()) {
      if (use instanceof Segment.Plural plural) {
        Map<String, Object> forms = new LinkedHashMap<>();
        new TreeMap<>(plural.variants())
            .forEach((category, form) -> forms.put(category.keyword(), PrintfWriter.write(form)));
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", plural.name());
        fields.put("number", plural.argument());
        fields.put("forms", forms);
        all.add(fields);
      }
    }
    return all;
  }

  /** The texts for less room, narrowest first, each with the width from which the next serves. */
  static List<Map<String, Object>> describeWidthVariants(TableEntry entry) {
    if (entry.extras().alternatives().isEmpty()) {
      return List.of();
    }
    List<Map<String, Object>> all = new ArrayList<>();
    entry.extras().alternatives().stream()
        .filter(it -> it.isShortened() && entry.signature().findMismatches(it.text()).isEmpty())
        .sorted(Comparator.comparingInt(TableEntry.Alternative::widthLimit))
        .forEach(
            it ->
                all.add(
                    new TreeMap<>(
                        Map.of(
                            "below", it.widthLimit(), "format", PrintfWriter.write(it.text())))));
    return all;
  }

  private static List<Segment> flattenPlurals(Text text) {
    List<Segment> segments = new ArrayList<>();
    for (Segment segment : text.segments()) {
      segments.addAll(
          segment instanceof Segment.Plural plural
              ? flattenPlurals(plural.other())
              : List.of(segment));
    }
    return segments;
  }
}
