package dev.l10ngen.processor.emit.template;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One template to render.
 *
 * @param parameters what a Handlebars template sees as {@code param}
 * @param stencilParameters the same settings with the types that SwiftGen gives them
 * @param fileName what the result is called
 */
public record TemplateInvocation(
    TemplateRef template,
    Map<String, Object> parameters,
    Map<String, Object> stencilParameters,
    String fileName) {

  public TemplateInvocation(TemplateRef template, Map<String, Object> parameters, String fileName) {
    this(template, parameters, parameters, fileName);
  }

  /** The same call, with these where it has none of its own. Stencil templates bring their own. */
  public TemplateInvocation withDefaults(Map<String, Object> defaults) {
    Map<String, Object> all = new LinkedHashMap<>(defaults);
    all.putAll(parameters);
    return new TemplateInvocation(template, all, stencilParameters, fileName);
  }
}
