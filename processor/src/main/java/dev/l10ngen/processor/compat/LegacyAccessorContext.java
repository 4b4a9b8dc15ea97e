package dev.l10ngen.processor.compat;

import dev.l10ngen.core.accessors.SwiftArgumentTypes;
import dev.l10ngen.core.model.IndexedKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
   * Returns the context fields, or {@code false} if the key has no legacy signature or if that has
   * the same Swift types as the correct one.
   */
  public static Object of(
      IndexedKey key, boolean hasSwiftGenOverload, String selector, ParameterDescriber describer) {
    Optional<LegacySignature> legacy = LegacySignature.of(key);
    List<String> correctTypes = SwiftArgumentTypes.of(key);
    List<String> legacyTypes =
        legacy.map(it -> SwiftArgumentTypes.of(it.signature())).orElse(correctTypes);
    if (legacyTypes.equals(correctTypes)) {
      return false;
    }
    List<Map<String, Object>> parameters = new ArrayList<>();
    legacyTypes.forEach(type -> parameters.add(describer.describe(parameters.size() + 1, type)));
    List<Map<String, Object>> arguments = new ArrayList<>();
    for (String type : correctTypes) {
      Map<String, Object> argument = describer.describe(arguments.size() + 1, type);
      argument.put("given", legacy.orElseThrow().providesArgument(arguments.size() + 1));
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
    fields.put("sameCount", legacyTypes.size() == correctTypes.size());
    fields.put(
        "sameAsSwiftGen",
        hasSwiftGenOverload
            && SwiftArgumentTypes.findSwiftGenOverload(key)
                .orElseThrow()
                .types()
                .equals(legacyTypes));
    return fields;
  }
}
