package dev.l10ngen.core.model;

import java.util.List;
import java.util.regex.Pattern;

/**
 * What the author wrote beside an entry, without the comment marks.
 *
 * @param above the entry's documentation
 * @param trailing a comment that follows the entry on its line
 */
public record Comments(String above, String trailing) {
  public static final Comments NONE = new Comments("", "");

  private static final String DIRECTIVE_PREFIX = "l10ngen:";
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          DIRECTIVE_PREFIX + "(\\S*)[ \\t]*(.*?)(?=" + DIRECTIVE_PREFIX + "|$)", Pattern.MULTILINE);

  /** An instruction to us in a comment, such as {@code l10ngen:name openFile}. */
  public record Directive(String verb, String argument) {}

  /** The comment above, without its directives. */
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
