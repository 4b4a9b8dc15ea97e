package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.processor.emit.template.Fields;
import dev.l10ngen.processor.kinds.Nesting;
import dev.l10ngen.processor.naming.Candidate;
import dev.l10ngen.processor.naming.ConstantNames;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** What templates see of palettes. */
final class ColorsContext {
  private ColorsContext() {}

  static Map<String, Object> of(List<Palette> palettes, Nesting nesting) {
    Group<Palette.Color> root =
        ConstantNames.of(
            nesting.root(),
            ColorsKind.candidates(palettes, nesting, color -> color),
            Language.SWIFT,
            Set.of());
    Map<String, Object> context = new TreeMap<>();
    context.put("palettes", palettes.stream().map(ColorsContext::palette).toList());
    context.put("accessors", ConstantNames.context(root, ColorsContext::withFractions));
    return new Fields(context, name -> name.equals("colorCases") ? cases(palettes) : null);
  }

  /** SwiftGen's context. Early versions read one palette, whose colours stood at the top. */
  static Map<String, Object> forStencil(List<Palette> palettes, String typeName) {
    List<?> colors =
        palettes.stream().flatMap(it -> it.colors().stream()).map(ColorsContext::color).toList();
    Map<String, Object> older = Map.of("enumName", typeName, "colors", colors);
    return new Fields(
        Map.of("palettes", palettes.stream().map(ColorsContext::palette).toList()), older::get);
  }

  /**
   * The colours of all palettes side by side, for one enum. No two cases can have one raw value, so
   * a colour has as {@code sameAs} the case that took its value first.
   */
  private static Object cases(List<Palette> palettes) {
    List<Candidate<Palette.Color>> candidates = new ArrayList<>();
    for (Palette palette : palettes) {
      for (Palette.Color color : palette.colors()) {
        candidates.add(
            ConstantNames.candidate(
                List.of(), color.name(), palette.name(), color.position(), color));
      }
    }
    Set<String> taken = Set.of("allCases", "color", "rawValue", "hashValue");
    Map<Rgba, String> firstByValue = new HashMap<>();
    List<Map<String, Object>> cases = new ArrayList<>();
    for (Group.Member<Palette.Color> member :
        ConstantNames.of("", candidates, Language.SWIFT, taken).members()) {
      String first = firstByValue.putIfAbsent(member.value().value(), member.name());
      cases.add(
          Fields.adding(
              color(member.value()),
              Map.of("accessor", member.name(), "sameAs", Objects.toString(first, ""))));
    }
    return cases;
  }

  private static Map<String, Object> palette(Palette palette) {
    List<?> colors = palette.colors().stream().map(ColorsContext::color).toList();
    return new TreeMap<>(Map.of("name", palette.name(), "colors", colors));
  }

  private static Map<String, Object> color(Palette.Color color) {
    Map<String, Object> fields = components(color.value(), HexFormat.of()::toHexDigits);
    String rgb = "" + fields.get("red") + fields.get("green") + fields.get("blue");
    Map<String, Object> older = Map.of("rgb", rgb, "rgba", rgb + fields.get("alpha"));
    fields.put("name", color.name());
    return new Fields(fields, older::get);
  }

  private static Map<String, Object> withFractions(Palette.Color color) {
    Map<String, Object> fields = new TreeMap<>(color(color));
    fields.put(
        "fractions",
        components(
            color.value(),
            level -> String.format(Locale.ROOT, "%.6f", Byte.toUnsignedInt(level) / 255.0)));
    return fields;
  }

  private static Map<String, Object> components(Rgba color, Function<Byte, String> text) {
    Map<String, Object> fields = new TreeMap<>();
    fields.put("red", text.apply((byte) color.red()));
    fields.put("green", text.apply((byte) color.green()));
    fields.put("blue", text.apply((byte) color.blue()));
    fields.put("alpha", text.apply((byte) color.alpha()));
    return fields;
  }
}
