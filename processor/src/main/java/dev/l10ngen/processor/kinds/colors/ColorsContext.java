package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.core.naming.ConstantNamer;
import dev.l10ngen.core.naming.NameCandidate;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.processor.emit.template.ContextMap;
import dev.l10ngen.processor.kinds.TypeNesting;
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

/** Builds the contexts that templates receive for colour palettes. */
final class ColorsContext {
  private ColorsContext() {}

  static Map<String, Object> of(List<Palette> palettes, TypeNesting nesting) {
    NamedGroup<Palette.NamedColor> root =
        ConstantNamer.assignNames(
            nesting.root(),
            ColorsKind.accessorCandidates(palettes, nesting, color -> color),
            TargetLanguage.SWIFT,
            Set.of());
    Map<String, Object> context = new TreeMap<>();
    context.put("palettes", palettes.stream().map(ColorsContext::paletteFields).toList());
    context.put(
        "accessors",
        ConstantNamer.toTemplateContext(root, ColorsContext::colorFieldsWithFractions));
    return new ContextMap(context, name -> name.equals("colorCases") ? enumCases(palettes) : null);
  }

  /**
   * Returns SwiftGen's context. It also offers a top-level {@code colors} field for templates of
   * early SwiftGen versions, which read only one palette.
   */
  static Map<String, Object> forStencil(List<Palette> palettes, String typeName) {
    List<?> colors =
        palettes.stream()
            .flatMap(it -> it.colors().stream())
            .map(ColorsContext::colorFields)
            .toList();
    Map<String, Object> legacyFields = Map.of("enumName", typeName, "colors", colors);
    return new ContextMap(
        Map.of("palettes", palettes.stream().map(ColorsContext::paletteFields).toList()),
        legacyFields::get);
  }

  /**
   * Returns the colours of all palettes as the cases of one flat enum. Two cases cannot have the
   * same raw value, so the field {@code sameAs} of a duplicate names the first case with its value.
   */
  private static Object enumCases(List<Palette> palettes) {
    List<NameCandidate<Palette.NamedColor>> candidates = new ArrayList<>();
    for (Palette palette : palettes) {
      for (Palette.NamedColor color : palette.colors()) {
        candidates.add(
            ConstantNamer.candidate(
                List.of(), color.name(), palette.name(), color.position(), color));
      }
    }
    Set<String> reservedNames = Set.of("allCases", "color", "rawValue", "hashValue");
    Map<Rgba, String> firstByValue = new HashMap<>();
    List<Map<String, Object>> cases = new ArrayList<>();
    for (NamedGroup.Member<Palette.NamedColor> member :
        ConstantNamer.assignNames("", candidates, TargetLanguage.SWIFT, reservedNames).members()) {
      String firstCase = firstByValue.putIfAbsent(member.value().value(), member.name());
      cases.add(
          ContextMap.withFields(
              colorFields(member.value()),
              Map.of("accessor", member.name(), "sameAs", Objects.toString(firstCase, ""))));
    }
    return cases;
  }

  private static Map<String, Object> paletteFields(Palette palette) {
    List<?> colors = palette.colors().stream().map(ColorsContext::colorFields).toList();
    return new TreeMap<>(Map.of("name", palette.name(), "colors", colors));
  }

  private static Map<String, Object> colorFields(Palette.NamedColor color) {
    Map<String, Object> fields = componentFields(color.value(), HexFormat.of()::toHexDigits);
    String rgb = "" + fields.get("red") + fields.get("green") + fields.get("blue");
    Map<String, Object> legacyFields = Map.of("rgb", rgb, "rgba", rgb + fields.get("alpha"));
    fields.put("name", color.name());
    return new ContextMap(fields, legacyFields::get);
  }

  private static Map<String, Object> colorFieldsWithFractions(Palette.NamedColor color) {
    Map<String, Object> fields = new TreeMap<>(colorFields(color));
    fields.put(
        "fractions",
        componentFields(
            color.value(),
            level -> String.format(Locale.ROOT, "%.6f", Byte.toUnsignedInt(level) / 255.0)));
    return fields;
  }

  private static Map<String, Object> componentFields(Rgba color, Function<Byte, String> formatter) {
    Map<String, Object> fields = new TreeMap<>();
    fields.put("red", formatter.apply((byte) color.red()));
    fields.put("green", formatter.apply((byte) color.green()));
    fields.put("blue", formatter.apply((byte) color.blue()));
    fields.put("alpha", formatter.apply((byte) color.alpha()));
    return fields;
  }
}
