package dev.l10ngen.processor.emit.template;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A request to render one template with its parameters.
 *
 * @param parameters the values that a Handlebars template sees as {@code param}
 * @param stencilParameters the same parameters, with the types that SwiftGen gives them
 * @param fileName the name of the output file
 */
public record TemplateInvocation(
    TemplateRef template,
    Map<String, Object> parameters,
    Map<String, Object> stencilParameters,
    String fileName) {

  public TemplateInvocation(TemplateRef template, Map<String, Object> parameters, String fileName) {
    this(template, parameters, parameters, fileName);
  }

  /**
   * Returns a copy that uses {@code defaults} for the Handlebars parameters that are not set.
   * Stencil templates define their own defaults.
   */
  public TemplateInvocation withDefaults(Map<String, Object> defaults) {
    Map<String, Object> merged = new LinkedHashMap<>(defaults);
    merged.putAll(parameters);
    return new TemplateInvocation(template, merged, stencilParameters, fileName);
  }
}
