package dev.l10ngen.processor.kinds;

import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.emit.template.ContextValues;
import java.util.List;
import java.util.Map;

/**
 * How generated names nest.
 *
 * @param root the outermost type
 * @param byFile whether even a single input gets a type of its own
 * @param byFolder whether every folder of a catalog is a namespace
 */
public record TypeNesting(String root, boolean byFile, boolean byFolder) {
  public static TypeNesting of(TargetClass target) {
    return new TypeNesting(target.className(), false, false);
  }

  /** What a template's parameters ask for. */
  public static TypeNesting of(Map<String, Object> parameters, String usualRoot) {
    return new TypeNesting(
        String.valueOf(parameters.getOrDefault("enumName", usualRoot)),
        ContextValues.isTruthy(parameters.get("forceFileNameEnum")),
        ContextValues.isTruthy(parameters.get("forceProvidesNamespaces")));
  }

  /** The groups in which the content of one of these inputs starts. */
  public List<String> groupsOf(String input, int inputs) {
    return byFile || inputs > 1 ? List.of(input) : List.of();
  }
}
