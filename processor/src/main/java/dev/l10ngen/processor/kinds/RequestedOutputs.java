package dev.l10ngen.processor.kinds;

import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.emit.template.TemplateInvocation;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The outputs that one annotation, command or configuration entry asks for.
 *
 * @param classOutput the folder to which the build may already have copied the files that the
 *     generated class opens
 */
public record RequestedOutputs(
    Optional<TargetClass> javaClass,
    Optional<Path> classOutput,
    List<TemplateInvocation> templates,
    List<ConversionRequest> conversions) {
  public static final RequestedOutputs NONE = of(Optional.empty(), List.of());

  public static RequestedOutputs of(
      Optional<TargetClass> javaClass, List<TemplateInvocation> templates) {
    return new RequestedOutputs(javaClass, Optional.empty(), templates, List.of());
  }

  public static RequestedOutputs of(ConversionRequest conversion) {
    return new RequestedOutputs(Optional.empty(), Optional.empty(), List.of(), List.of(conversion));
  }

  public boolean isEmpty() {
    return javaClass.isEmpty() && templates.isEmpty() && conversions.isEmpty();
  }

  public RequestedOutputs withTemplates(List<TemplateInvocation> replacement) {
    return new RequestedOutputs(javaClass, classOutput, replacement, conversions);
  }
}
