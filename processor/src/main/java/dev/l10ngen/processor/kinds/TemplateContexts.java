package dev.l10ngen.processor.kinds;

import dev.l10ngen.processor.emit.template.ContextMap;
import java.util.Map;
import java.util.function.Supplier;

/** What templates receive of one model. */
public interface TemplateContexts {
  /** For Handlebars. Some of a template's parameters change how names nest. */
  Map<String, Object> forHandlebars(Map<String, Object> parameters);

  /**
   * SwiftGen's context exactly, with those of its early versions as unlisted {@link ContextMap}.
   */
  default Map<String, Object> forStencil() {
    return forHandlebars(Map.of());
  }

  /** For a kind whose two contexts differ. Each is made only if a template needs it. */
  static TemplateContexts of(TemplateContexts handlebars, Supplier<Map<String, Object>> stencil) {
    return new TemplateContexts() {
      @Override
      public Map<String, Object> forHandlebars(Map<String, Object> parameters) {
        return handlebars.forHandlebars(parameters);
      }

      @Override
      public Map<String, Object> forStencil() {
        return stencil.get();
      }
    };
  }
}
