package dev.l10ngen.processor.kinds.ib;

import dev.l10ngen.processor.emit.template.ContextMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Builds the context that Stencil templates receive for storyboards, by removing the fields that
 * SwiftGen does not have from the Handlebars context.
 */
final class StoryboardsStencilContext {
  private static final Set<String> NON_SWIFTGEN_FIELDS =
      Set.of("imports", "framework", "typeName", "accessor", "qualifiedType");
  private static final Map<String, Object> LEGACY_ROOT_FIELDS =
      Map.of("sceneEnumName", "StoryboardScene", "segueEnumName", "StoryboardSegue");

  private StoryboardsStencilContext() {}

  static Map<String, Object> of(Map<String, Object> handlebarsContext) {
    return new ContextMap(convertFields(handlebarsContext), LEGACY_ROOT_FIELDS::get);
  }

  private static Map<String, Object> convertFields(Map<?, ?> fields) {
    Map<String, Object> converted = new TreeMap<>();
    fields.forEach((name, value) -> converted.put(name.toString(), convertValue(value)));
    converted.keySet().removeAll(NON_SWIFTGEN_FIELDS);
    return "ViewController".equals(converted.get("baseType"))
        ? new ContextMap(converted, Map.of("isBaseViewController", true)::get)
        : converted;
  }

  private static Object convertValue(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(StoryboardsStencilContext::convertValue).toList();
    }
    return value instanceof Map<?, ?> fields ? convertFields(fields) : value;
  }
}
