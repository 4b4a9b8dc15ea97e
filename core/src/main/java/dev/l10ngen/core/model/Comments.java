package dev.l10ngen.core.model;

import java.util.List;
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
}
