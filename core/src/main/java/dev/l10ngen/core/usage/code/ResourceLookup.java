package dev.l10ngen.core.usage.code;

import java.util.List;
import java.util.Optional;

/**
 * A place that may ask for a resource by name: a call, an element of an interface file, or a match
 * of one of the user's patterns.
 *
 * @param receiver the name before the dot or the selector, or ""
 * @param name that of the function, the first part of the selector, or the element
 */
public record ResourceLookup(Form form, String receiver, String name, List<Argument> arguments) {
  /** How it is written. */
  public enum Form {
    CALL,
    /** A member of a literal, as in {@code "key".localized}. The literal is the first argument. */
    LITERAL_MEMBER,
    /** Its attributes are the arguments. */
    XML_ELEMENT,
    /** The key is the first argument. Any other is the {@code table}. */
    USER_PATTERN
  }

  /**
   * One argument.
   *
   * @param label "" when it has none
   * @param parts its text, cut wherever the program fills something in; none if it has no literal
   * @param expression how it is written, where it is no literal
   */
  public record Argument(
      String label, CodeLocation location, List<String> parts, String expression) {
    /** Its text, if that is known before the program runs. */
    public Optional<String> constantValue() {
      return parts.size() == 1 ? Optional.of(parts.get(0)) : Optional.empty();
    }
  }

  public Argument firstArgument() {
    return arguments.get(0);
  }

  /** The first argument that has one of these labels. */
  public Optional<Argument> findArgument(String... labels) {
    List<String> wanted = List.of(labels);
    return arguments.stream().filter(argument -> wanted.contains(argument.label())).findFirst();
  }
}
