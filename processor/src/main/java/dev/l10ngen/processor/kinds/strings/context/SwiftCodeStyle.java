package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.processor.emit.template.ContextValues;
import dev.l10ngen.processor.emit.template.TemplateParameters;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * How a template's parameters and the names around them have Swift's declarations written.
 *
 * @param modulePrefix what stands before the name of one of Swift's own types
 * @param modifiers what stands before an accessor's {@code var} or {@code func}
 */
record SwiftCodeStyle(
    String modulePrefix,
    boolean argumentLabels,
    boolean stringArguments,
    boolean includeComments,
    String isolation,
    String modifiers) {
  private static final Pattern CONSTANT_BUNDLE =
      Pattern.compile("((Foundation\\.)?Bundle)?\\.main|");

  static SwiftCodeStyle of(Map<String, Object> parameters, boolean typesAreHidden) {
    // The user's own function or expression may belong to the main actor.
    boolean callsNothing =
        !parameters.containsKey("lookupFunction")
            && CONSTANT_BUNDLE.matcher(ContextValues.asString(parameters.get("bundle"))).matches();
    String isolation =
        ContextValues.isTruthy(parameters.getOrDefault("nonisolated", callsNothing))
            ? "nonisolated "
            : "";
    return new SwiftCodeStyle(
        typesAreHidden ? "Swift." : "",
        ContextValues.isTruthy(parameters.get("argumentLabels")),
        ContextValues.isTruthy(parameters.get("stringArguments")),
        !ContextValues.isTruthy(parameters.get("noComments")),
        isolation,
        isolation + TemplateParameters.accessLevel(parameters) + " static");
  }

  /** The type that a caller passes, for one of SwiftGen's names of a type. */
  String parameterType(String name) {
    return name.equals("String") && !stringArguments
        ? "Any"
        : modulePrefix + name.replace("<", "<" + modulePrefix);
  }
}
