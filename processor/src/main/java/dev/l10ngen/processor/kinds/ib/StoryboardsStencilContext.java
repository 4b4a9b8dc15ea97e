package dev.l10ngen.processor.kinds.ib;

import dev.l10ngen.processor.emit.template.Fields;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What Stencil templates see of storyboards: our context, less what SwiftGen's lacks. */
final class StoryboardsStencilContext {
  private static final Set<String> OURS =
      Set.of("imports", "framework", "typeName", "accessor", "qualifiedType");
  private static final Map<String, Object> OLDER_AT_TOP =
      Map.of("sceneEnumName", "StoryboardScene", "segueEnumName", "StoryboardSegue");

  private StoryboardsStencilContext() {}

  static Map<String, Object> of(Map<String, Object> ours) {
    return new Fields(fields(ours), OLDER_AT_TOP::get);
  }

  private static Map<String, Object> fields(Map<?, ?> ours) {
    Map<String, Object> kept = new TreeMap<>();
    ours.forEach((name, value) -> kept.put(name.toString(), value(value)));
    kept.keySet().removeAll(OURS);
    return "ViewController".equals(kept.get("baseType"))
        ? new Fields(kept, Map.of("isBaseViewController", true)::get)
        : kept;
  }

  private static Object value(Object ours) {
    if (ours instanceof List<?> items) {
      return items.stream().map(StoryboardsStencilContext::value).toList();
    }
    return ours instanceof Map<?, ?> fields ? fields(fields) : ours;
  }
}
