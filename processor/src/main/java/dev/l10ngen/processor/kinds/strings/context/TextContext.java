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

/**
 * Builds the template context for the parts of a text: its segments, plurals and width variants.
 */
final class TextContext {
  private TextContext() {}

  /**
   * Describes the fixed text and the placeholders in order. A plural is represented by its {@code
   * other} form.
   */
  static List<Map<String, Object>> describeSegments(
      Text text, List<Map<String, Object>> parameters) {
    List<Map<String, Object>> contexts = new ArrayList<>();
    for (Segment segment : flattenPlurals(text)) {
      Map<String, Object> fields = new LinkedHashMap<>();
      if (segment instanceof Segment.Placeholder placeholder) {
        Segment asFirstArgument =
            new Segment.Placeholder(1, placeholder.style(), "", false, placeholder.span());
        fields.put("text", "");
        fields.put("parameter", parameters.get(placeholder.argument() - 1));
        fields.put("specifier", PrintfWriter.write(text.withSegments(List.of(asFirstArgument))));
      } else {
        fields.put("text", ((Segment.FixedText) segment).text());
        fields.put("parameter", false);
        fields.put("specifier", "");
      }
      contexts.add(fields);
    }
    return contexts;
  }

  /** Returns whether the text uses each of its arguments exactly once, in order. */
  static boolean usesArgumentsInOrder(Text text, int argumentCount) {
    int usedCount = 0;
    for (Segment segment : flattenPlurals(text)) {
      if (segment instanceof Segment.ArgumentUse use && use.argument() != ++usedCount) {
        return false;
      }
    }
    return usedCount == argumentCount;
  }

  static List<Map<String, Object>> describePlurals(Text text) {
    List<Map<String, Object>> contexts = new ArrayList<>();
    for (Segment.ArgumentUse use : text.argumentUses()) {
      if (use instanceof Segment.Plural plural) {
        Map<String, Object> forms = new LinkedHashMap<>();
        new TreeMap<>(plural.variants())
            .forEach((category, form) -> forms.put(category.keyword(), PrintfWriter.write(form)));
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", plural.name());
        fields.put("number", plural.argument());
        fields.put("forms", forms);
        contexts.add(fields);
      }
    }
    return contexts;
  }

  /**
   * Describes the shorter texts for narrow displays, narrowest first. Each has the width from which
   * the next one is used.
   */
  static List<Map<String, Object>> describeWidthVariants(TableEntry entry) {
    if (entry.extras().alternatives().isEmpty()) {
      return List.of();
    }
    List<Map<String, Object>> contexts = new ArrayList<>();
    entry.extras().alternatives().stream()
        .filter(it -> it.isShortened() && entry.signature().findMismatches(it.text()).isEmpty())
        .sorted(Comparator.comparingInt(TableEntry.Alternative::widthLimit))
        .forEach(
            it ->
                contexts.add(
                    new TreeMap<>(
                        Map.of(
                            "below", it.widthLimit(), "format", PrintfWriter.write(it.text())))));
    return contexts;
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
