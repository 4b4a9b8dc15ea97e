package dev.l10ngen.core.usage.code;

import java.util.List;
import java.util.Optional;

/**
 * A place in the app that may look up a resource by name: a call, an element of an interface file,
 * or a match of one of the user's patterns.
 *
 * @param receiver the identifier before the dot or the selector, or ""
 * @param name the name of the function or element, the first part of the selector, or the user's
 *     pattern
 */
public record ResourceLookup(Form form, String receiver, String name, List<Argument> arguments) {
  /** The syntactic form of a lookup. */
  public enum Form {
    CALL,
    /** A member of a literal, as in {@code "key".localized}. The literal is the first argument. */
    LITERAL_MEMBER,
    /** An element of a storyboard or XIB file. Its attributes are the arguments. */
    XML_ELEMENT,
    /**
     * A match of a usage pattern. The key is the first argument, and an optional second one is the
     * {@code table}.
     */
    USER_PATTERN
  }

  /**
   * One argument of a lookup.
   *
   * @param label the argument's label, or "" if it has none
   * @param parts the text of its string literal, split at each run-time value; empty if it is not a
   *     literal
   * @param expression its source code if it is not a literal, or else ""
   */
  public record Argument(
      String label, CodeLocation location, List<String> parts, String expression) {
    /** Returns the argument's text, or empty if it is not a constant string. */
    public Optional<String> constantValue() {
      return parts.size() == 1 ? Optional.of(parts.get(0)) : Optional.empty();
    }
  }

  public Argument firstArgument() {
    return arguments.get(0);
  }

  /** Returns the first argument that has one of these labels. */
  public Optional<Argument> findArgument(String... labels) {
    List<String> wantedLabels = List.of(labels);
    return arguments.stream()
        .filter(argument -> wantedLabels.contains(argument.label()))
        .findFirst();
  }
}
