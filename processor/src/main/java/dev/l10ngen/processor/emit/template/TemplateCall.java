package dev.l10ngen.processor.emit.template;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One template to render.
 *
 * @param parameters what the template sees as {@code param}
 * @param fileName what the result is called
 */
public record TemplateCall(TemplateRef template, Map<String, Object> parameters, String fileName) {

  /** The same call, with these parameters where it has none of its own. */
  public TemplateCall withDefaults(Map<String, Object> defaults) {
    Map<String, Object> all = new LinkedHashMap<>(defaults);
    all.putAll(parameters);
    return new TemplateCall(template, all, fileName);
  }
}
