package dev.l10ngen.processor.kinds;

import dev.l10ngen.processor.emit.template.Fields;
import java.util.Map;
import java.util.function.Supplier;

/** What templates receive of one model. */
public interface Contexts {
  /** For Handlebars. Some of a template's parameters change how names nest. */
  Map<String, Object> given(Map<String, Object> parameters);

  /** SwiftGen's context exactly, with those of its early versions as unlisted {@link Fields}. */
  default Map<String, Object> forStencil() {
    return given(Map.of());
  }

  /** For a kind whose two contexts differ. Each is made only if a template needs it. */
  static Contexts of(Contexts handlebars, Supplier<Map<String, Object>> stencil) {
    return new Contexts() {
      @Override
      public Map<String, Object> given(Map<String, Object> parameters) {
        return handlebars.given(parameters);
      }

      @Override
      public Map<String, Object> forStencil() {
        return stencil.get();
      }
    };
  }
}
