package dev.l10ngen.processor.kinds;

import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.emit.template.ContextValues;
import java.util.List;
import java.util.Map;

/**
 * Specifies how the generated types nest, as in {@code Asset.Media.Icons}.
 *
 * @param root the name of the outermost type
 * @param byFile whether an input gets a nested type even if it is the only input
 * @param byFolder whether every folder of an asset catalog is treated as a namespace
 */
public record TypeNesting(String root, boolean byFile, boolean byFolder) {
  public static TypeNesting of(TargetClass target) {
    return new TypeNesting(target.className(), false, false);
  }

  /** Returns the nesting that a template's parameters specify. */
  public static TypeNesting of(Map<String, Object> parameters, String defaultRoot) {
    return new TypeNesting(
        String.valueOf(parameters.getOrDefault("enumName", defaultRoot)),
        ContextValues.isTruthy(parameters.get("forceFileNameEnum")),
        ContextValues.isTruthy(parameters.get("forceProvidesNamespaces")));
  }

  /**
   * Returns the path of nested types for the content of one input: the input's name, or an empty
   * list if its content belongs directly to the outermost type.
   */
  public List<String> groupsOf(String inputName, int inputCount) {
    return byFile || inputCount > 1 ? List.of(inputName) : List.of();
  }
}
