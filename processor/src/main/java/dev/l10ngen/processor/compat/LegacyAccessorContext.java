package dev.l10ngen.processor.compat;

import dev.l10ngen.core.accessors.SwiftArgumentTypes;
import dev.l10ngen.core.model.IndexedKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds the template context for a key's deprecated accessor, which has its {@link
 * LegacySignature}.
 */
public final class LegacyAccessorContext {
  private LegacyAccessorContext() {}

  /** Describes one parameter, given its number and its type. */
  public interface ParameterDescriber {
    Map<String, Object> describe(int number, String type);
  }

  /**
   * Returns the context fields of each legacy signature, oldest first, except those that have the
   * same Swift types as the correct one or an earlier one.
   */
  public static List<Map<String, Object>> allOf(
      IndexedKey key, boolean hasSwiftGenOverload, String selector, ParameterDescriber describer) {
    List<List<String>> declared = new ArrayList<>(List.of(SwiftArgumentTypes.of(key)));
    List<Map<String, Object>> contexts = new ArrayList<>();
    for (LegacySignature legacy : LegacySignature.allOf(key)) {
      List<String> types = SwiftArgumentTypes.of(legacy.signature());
      if (!declared.contains(types)) {
        Map<String, Object> fields = describe(legacy, declared.get(0), selector, describer);
        fields.put("sameCount", declared.stream().anyMatch(it -> it.size() == types.size()));
        fields.put(
            "sameAsSwiftGen",
            hasSwiftGenOverload
                && SwiftArgumentTypes.findSwiftGenOverload(key)
                    .orElseThrow()
                    .types()
                    .equals(types));
        contexts.add(fields);
        declared.add(types);
      }
    }
    return contexts;
  }

  private static Map<String, Object> describe(
      LegacySignature legacy,
      List<String> correctTypes,
      String selector,
      ParameterDescriber describer) {
    List<String> legacyTypes = SwiftArgumentTypes.of(legacy.signature());
    List<Map<String, Object>> parameters = new ArrayList<>();
    legacyTypes.forEach(type -> parameters.add(describer.describe(parameters.size() + 1, type)));
    List<Map<String, Object>> arguments = new ArrayList<>();
    for (String type : correctTypes) {
      int number = legacy.findParameter(arguments.size() + 1);
      Map<String, Object> argument =
          describer.describe(number > 0 ? number : arguments.size() + 1, type);
      argument.put("given", number > 0);
      arguments.add(argument);
    }
    String name = selector.replaceFirst("WithValues?$", "");
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("parameters", parameters);
    fields.put("arguments", arguments);
    fields.put(
        "objcSelector",
        legacyTypes.isEmpty()
            ? name
            : name + (legacyTypes.size() == 1 ? "WithValue" : "WithValues"));
    return fields;
  }
}
