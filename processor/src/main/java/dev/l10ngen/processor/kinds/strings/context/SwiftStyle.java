package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.processor.emit.template.Parameters;
import dev.l10ngen.processor.emit.template.Values;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * How a template's parameters and the names around them have Swift's declarations written.
 *
 * @param prefix what stands before the name of one of Swift's own types
 * @param modifiers what stands before an accessor's {@code var} or {@code func}
 */
record SwiftStyle(
    String prefix,
    boolean labels,
    boolean strings,
    boolean comments,
    String isolation,
    String modifiers) {
  private static final Pattern CONSTANT_BUNDLE =
      Pattern.compile("((Foundation\\.)?Bundle)?\\.main|");

  static SwiftStyle of(Map<String, Object> parameters, boolean typesAreHidden) {
    // The user's own function or expression may belong to the main actor.
    boolean callsNothing =
        !parameters.containsKey("lookupFunction")
            && CONSTANT_BUNDLE.matcher(Values.text(parameters.get("bundle"))).matches();
    String isolation =
        Values.isTrue(parameters.getOrDefault("nonisolated", callsNothing)) ? "nonisolated " : "";
    return new SwiftStyle(
        typesAreHidden ? "Swift." : "",
        Values.isTrue(parameters.get("argumentLabels")),
        Values.isTrue(parameters.get("stringArguments")),
        !Values.isTrue(parameters.get("noComments")),
        isolation,
        isolation + Parameters.accessLevel(parameters) + " static");
  }

  /** The type that a caller passes, for one of SwiftGen's names of a type. */
  String type(String name) {
    return name.equals("String") && !strings ? "Any" : prefix + name.replace("<", "<" + prefix);
  }
}
