package dev.l10ngen.processor.kinds.xcassets.check;

import dev.l10ngen.processor.kinds.xcassets.catalog.AssetType;
import dev.l10ngen.processor.usage.CodeFile;
import dev.l10ngen.processor.usage.CodeLanguage;
import dev.l10ngen.processor.usage.Literal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds where Swift and Objective-C load assets. System symbols have calls of their own. */
final class CodeUses {
  private static final Map<AssetType, Pattern> CALLS =
      new EnumMap<>(
          Map.of(
              AssetType.IMAGE,
              Pattern.compile(
                  calls("Image", "image")
                      + "|#imageLiteral\\s*+\\(\\s*+resourceName\\s*+:"
                      + "|\\b(?:UI|NS)Image\\s*+\\(\\s*+imageLiteralResourceName\\s*+:"),
              AssetType.COLOR,
              Pattern.compile(calls("Color", "color")),
              AssetType.DATA,
              Pattern.compile("\\bNSDataAsset\\s*+\\(\\s*+name\\s*+:")));

  /** What follows a whole argument: a bracket, a comma or the next part of a selector. */
  private static final Pattern END = Pattern.compile("\\s*+(?:[,)\\]]|\\w++\\s*+:)");

  private CodeUses() {}

  private static String calls(String type, String selector) {
    return ("\\b(?:UI|NS)TYPE(?:\\.init)?\\s*+\\(\\s*+named\\s*+:(?:\\s*+NSTYPE\\.Name\\s*+\\()?"
            + "|(?<![\\w.])(?:SwiftUI\\.)?TYPE(?:\\.init)?\\s*+\\((?:\\s*+decorative\\s*+:)?"
            + "|\\[\\s*+(?:UI|NS)TYPE\\s++SELECTORNamed\\s*+:")
        .replace("TYPE", type)
        .replace("SELECTOR", selector);
  }

  static List<AssetUse> in(CodeFile file) {
    List<AssetUse> uses = new ArrayList<>();
    if (file.language() == CodeLanguage.SWIFT || file.language() == CodeLanguage.OBJECTIVE_C) {
      CALLS.forEach(
          (type, call) ->
              file.literalsAfter(call).stream()
                  .filter(literal -> isWhole(literal, file))
                  // Many apps add an initializer that takes "#rrggbb".
                  .filter(literal -> !literal.text().isEmpty() && !literal.text().startsWith("#"))
                  .forEach(it -> uses.add(new AssetUse(type, it.text(), it.position()))));
    }
    return uses;
  }

  /** The starts of names that are finished at run time, as in {@code "flag_\(code)"}. */
  static Stream<String> prefixesIn(CodeFile file) {
    return file.literals().values().stream()
        .filter(it -> file.pieces(it).size() > 1)
        .map(Literal::text);
  }

  private static boolean isWhole(Literal literal, CodeFile file) {
    String code = file.skeleton();
    return literal.isConstant()
        && END.matcher(code).region(literal.end(), code.length()).lookingAt();
  }
}
