package dev.l10ngen.processor.compat;

import dev.l10ngen.core.accessors.SwiftArgumentTypes;
import dev.l10ngen.core.model.IndexedKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Describes a {@link LegacySignature} accessor to a template. */
public final class LegacyAccessorContext {
  private LegacyAccessorContext() {}

  /** Describes one parameter, given its number and its type. */
  public interface ParameterDescriber {
    Map<String, Object> describe(int number, String type);
  }

  /** False if the key has none, or if the templates would declare the same function anyway. */
  public static Object of(
      IndexedKey key, boolean hasSwiftGenOverload, String selector, ParameterDescriber describe) {
    Optional<LegacySignature> released = LegacySignature.of(key);
    List<String> right = SwiftArgumentTypes.of(key);
    List<String> old = released.map(it -> SwiftArgumentTypes.of(it.signature())).orElse(right);
    if (old.equals(right)) {
      return false;
    }
    List<Map<String, Object>> parameters = new ArrayList<>();
    old.forEach(type -> parameters.add(describe.describe(parameters.size() + 1, type)));
    List<Map<String, Object>> arguments = new ArrayList<>();
    for (String type : right) {
      Map<String, Object> argument = describe.describe(arguments.size() + 1, type);
      argument.put("given", released.orElseThrow().providesArgument(arguments.size() + 1));
      arguments.add(argument);
    }
    String name = selector.replaceFirst("WithValues?$", "");
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("parameters", parameters);
    fields.put("arguments", arguments);
    fields.put(
        "objcSelector",
        old.isEmpty() ? name : name + (old.size() == 1 ? "WithValue" : "WithValues"));
    fields.put("sameCount", old.size() == right.size());
    fields.put(
        "sameAsSwiftGen",
        hasSwiftGenOverload
            && SwiftArgumentTypes.findSwiftGenOverload(key).orElseThrow().types().equals(old));
    return fields;
  }
}
