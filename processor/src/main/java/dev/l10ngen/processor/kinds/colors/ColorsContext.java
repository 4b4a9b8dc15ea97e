package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.processor.kinds.Nesting;
import dev.l10ngen.processor.naming.ConstantNames;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    return context;
  }

  private static Map<String, Object> palette(Palette palette) {
    List<?> colors = palette.colors().stream().map(ColorsContext::color).toList();
    return new TreeMap<>(Map.of("name", palette.name(), "colors", colors));
  }

  private static Map<String, Object> color(Palette.Color color) {
    Map<String, Object> fields = components(color.value(), HexFormat.of()::toHexDigits);
    fields.put("name", color.name());
    return fields;
  }

  private static Map<String, Object> withFractions(Palette.Color color) {
    Map<String, Object> fields = color(color);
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
