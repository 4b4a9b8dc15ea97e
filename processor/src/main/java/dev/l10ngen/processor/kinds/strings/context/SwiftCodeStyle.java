package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.core.accessors.SwiftArgumentTypes;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.processor.emit.template.ContextValues;
import dev.l10ngen.processor.emit.template.TemplateParameters;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The style of generated Swift declarations, derived from a template's parameters and from the
 * names of the generated types.
 *
 * @param modulePrefix "Swift." if a generated type shadows one of Swift's own types, or else ""
 * @param modifiers the modifiers that precede an accessor's {@code var} or {@code func}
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

  static SwiftCodeStyle of(Map<String, Object> parameters, boolean shadowsSwiftTypes) {
    // A custom lookup function or bundle expression may be isolated to the main actor.
    boolean callsNoUserCode =
        !parameters.containsKey("lookupFunction")
            && CONSTANT_BUNDLE.matcher(ContextValues.asString(parameters.get("bundle"))).matches();
    String isolation =
        ContextValues.isTruthy(parameters.getOrDefault("nonisolated", callsNoUserCode))
            ? "nonisolated "
            : "";
    return new SwiftCodeStyle(
        shadowsSwiftTypes ? "Swift." : "",
        ContextValues.isTruthy(parameters.get("argumentLabels")),
        ContextValues.isTruthy(parameters.get("stringArguments")),
        !ContextValues.isTruthy(parameters.get("noComments")),
        isolation,
        isolation + TemplateParameters.accessLevel(parameters) + " static");
  }

  /**
   * Returns the Swift type that a caller passes for an argument, for which a directive may declare
   * one.
   */
  String parameterType(String name, Signature.Parameter parameter) {
    return SwiftArgumentTypes.nearestDeclaredType(parameter)
        .map(it -> modulePrefix + it)
        .orElse(parameterType(name));
  }

  /**
   * Returns the Swift type that a caller passes for one of SwiftGen's type names, such as {@code
   * Any} for {@code String}.
   */
  String parameterType(String name) {
    return name.equals("String") && !stringArguments
        ? "Any"
        : modulePrefix + name.replace("<", "<" + modulePrefix);
  }
}
