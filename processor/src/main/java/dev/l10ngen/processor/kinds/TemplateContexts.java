package dev.l10ngen.processor.kinds;

import dev.l10ngen.processor.emit.template.ContextMap;
import java.util.Map;
import java.util.function.Supplier;

/** Provides the data that Handlebars and Stencil templates receive for one model. */
public interface TemplateContexts {
  /** Returns the context for a Handlebars template, whose parameters can change how names nest. */
  Map<String, Object> forHandlebars(Map<String, Object> parameters);

  /**
   * Returns exactly the context that SwiftGen gives a Stencil template. The fields of early
   * SwiftGen versions are available as unlisted fields of a {@link ContextMap}.
   */
  default Map<String, Object> forStencil() {
    return forHandlebars(Map.of());
  }

  /**
   * Combines a Handlebars context with a different Stencil context. Each is created only if a
   * template needs it.
   */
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
