package dev.l10ngen.processor.kinds.strings.model;

import java.util.List;
import java.util.regex.Pattern;

/**
 * What the author wrote beside an entry, without the comment marks.
 *
 * @param above the entry's documentation
 * @param after a comment that follows the entry on its line
 */
public record Comments(String above, String after) {
  public static final Comments NONE = new Comments("", "");

  private static final String MARK = "l10ngen:";
  private static final Pattern DIRECTIVE =
      Pattern.compile(MARK + "(\\S*)[ \\t]*(.*?)(?=" + MARK + "|$)", Pattern.MULTILINE);

  /** An instruction to us in a comment, such as {@code l10ngen:name openFile}. */
  public record Directive(String verb, String argument) {}

  /** The comment above, without its directives. */
  public String documentation() {
    return above.contains(MARK) ? DIRECTIVE.matcher(above).replaceAll("").strip() : above;
  }

  public List<Directive> directives() {
    if (!above.contains(MARK) && !after.contains(MARK)) {
      return List.of();
    }
    return DIRECTIVE
        .matcher(above + "\n" + after)
        .results()
        .map(match -> new Directive(match.group(1), match.group(2).strip()))
        .toList();
  }
}
