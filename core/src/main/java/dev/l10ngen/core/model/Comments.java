package dev.l10ngen.core.model;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The comments that belong to a table entry, without their delimiters.
 *
 * @param above the comment above the entry, which documents it
 * @param trailing a comment that follows the entry on its line
 */
public record Comments(String above, String trailing) {
  public static final Comments NONE = new Comments("", "");

  private static final String DIRECTIVE_PREFIX = "l10ngen:";
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          DIRECTIVE_PREFIX + "(\\S*)[ \\t]*(.*?)(?=" + DIRECTIVE_PREFIX + "|$)", Pattern.MULTILINE);

  private static final Pattern VALID_NAME =
      Pattern.compile("_?[\\p{Ll}\\p{Lo}][\\p{L}\\p{Nd}_]{0,119}");

  public static final Problem INVALID_NAME =
      new Problem(
          Rule.DIRECTIVE,
          "the comment of \"{0}\" specifies the name \"{1}\", which is not a valid accessor or parameter name",
          "Start with a lower-case letter, continue with letters and digits, and put nothing else on the line.");

  /** An instruction to L10nGen inside a comment, such as {@code l10ngen:name openFile}. */
  public record Directive(String verb, String argument) {}

  /** Returns the comment above the entry, without its directives. */
  public String documentation() {
    return above.contains(DIRECTIVE_PREFIX)
        ? DIRECTIVE.matcher(above).replaceAll("").strip()
        : above;
  }

  public List<Directive> directives() {
    if (!above.contains(DIRECTIVE_PREFIX) && !trailing.contains(DIRECTIVE_PREFIX)) {
      return List.of();
    }
    return DIRECTIVE
        .matcher(above + "\n" + trailing)
        .results()
        .map(match -> new Directive(match.group(1), match.group(2).strip()))
        .toList();
  }

  /** Returns whether a directive can give this name to an accessor or a parameter. */
  public static boolean isValidName(String name) {
    return VALID_NAME.matcher(name).matches();
  }

  /** Returns the accessor's name from {@code l10ngen:name}, which may not be valid. */
  public Optional<String> accessorName() {
    return directives().stream()
        .filter(it -> it.verb().equals("name"))
        .map(Directive::argument)
        .reduce((first, second) -> second);
  }

  public boolean declaresParameters() {
    return directives().stream().anyMatch(it -> it.verb().equals("params"));
  }
}
