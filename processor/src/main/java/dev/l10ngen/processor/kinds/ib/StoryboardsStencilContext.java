package dev.l10ngen.processor.kinds.ib;

import dev.l10ngen.processor.emit.template.ContextMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What Stencil templates see of storyboards: our context, less what SwiftGen's lacks. */
final class StoryboardsStencilContext {
  private static final Set<String> NON_SWIFTGEN_FIELDS =
      Set.of("imports", "framework", "typeName", "accessor", "qualifiedType");
  private static final Map<String, Object> LEGACY_ROOT_FIELDS =
      Map.of("sceneEnumName", "StoryboardScene", "segueEnumName", "StoryboardSegue");

  private StoryboardsStencilContext() {}

  static Map<String, Object> of(Map<String, Object> ours) {
    return new ContextMap(convertFields(ours), LEGACY_ROOT_FIELDS::get);
  }

  private static Map<String, Object> convertFields(Map<?, ?> ours) {
    Map<String, Object> kept = new TreeMap<>();
    ours.forEach((name, value) -> kept.put(name.toString(), convertValue(value)));
    kept.keySet().removeAll(NON_SWIFTGEN_FIELDS);
    return "ViewController".equals(kept.get("baseType"))
        ? new ContextMap(kept, Map.of("isBaseViewController", true)::get)
        : kept;
  }

  private static Object convertValue(Object ours) {
    if (ours instanceof List<?> items) {
      return items.stream().map(StoryboardsStencilContext::convertValue).toList();
    }
    return ours instanceof Map<?, ?> fields ? convertFields(fields) : ours;
  }
}
