package dev.l10ngen.processor.usage;

import java.util.List;
import java.util.Optional;

/**
 * A place that may ask for a resource by name: a call, an element of an interface file, or a match
 * of one of the user's patterns.
 *
 * @param receiver the name before the dot or the selector, or ""
 * @param name that of the function, the first part of the selector, or the element
 */
public record Lookup(Form form, String receiver, String name, List<Argument> arguments) {
  /** How it is written. */
  public enum Form {
    CALL,
    /** A member of a literal, as in {@code "key".localized}. The literal is the first argument. */
    MEMBER,
    /** Its attributes are the arguments. */
    ELEMENT,
    /** The key is the first argument. Any other is the {@code table}. */
    PATTERN
  }

  /**
   * One argument.
   *
   * @param label "" when it has none
   * @param parts its text, cut wherever the program fills something in; none if it has no literal
   * @param code how it is written, where it is no literal
   */
  public record Argument(String label, Place place, List<String> parts, String code) {
    /** Its text, if that is known before the program runs. */
    public Optional<String> constant() {
      return parts.size() == 1 ? Optional.of(parts.get(0)) : Optional.empty();
    }
  }

  public Argument first() {
    return arguments.get(0);
  }

  /** The first argument that has one of these labels. */
  public Optional<Argument> labelled(String... labels) {
    List<String> wanted = List.of(labels);
    return arguments.stream().filter(argument -> wanted.contains(argument.label())).findFirst();
  }
}
