package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.processor.kinds.strings.accessors.Released;
import dev.l10ngen.processor.kinds.strings.accessors.SwiftTypes;
import dev.l10ngen.processor.kinds.strings.model.Key;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Describes a {@link Released} accessor to a template. */
final class ReleasedContext {
  private ReleasedContext() {}

  /** Describes one parameter, given its number and its type. */
  interface Parameters {
    Map<String, Object> of(int number, String type);
  }

  /** False if the key has none, or if the templates would declare the same function anyway. */
  static Object of(Key key, boolean hasSwiftGenOverload, String selector, Parameters describe) {
    Optional<Released> released = Released.of(key);
    List<String> right = SwiftTypes.of(key);
    List<String> old = released.map(it -> SwiftTypes.of(it.signature())).orElse(right);
    if (old.equals(right)) {
      return false;
    }
    List<Map<String, Object>> parameters = new ArrayList<>();
    old.forEach(type -> parameters.add(describe.of(parameters.size() + 1, type)));
    List<Map<String, Object>> arguments = new ArrayList<>();
    for (String type : right) {
      Map<String, Object> argument = describe.of(arguments.size() + 1, type);
      argument.put("given", released.orElseThrow().gives(arguments.size() + 1));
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
        hasSwiftGenOverload && SwiftTypes.mistaken(key).orElseThrow().types().equals(old));
    return fields;
  }
}
