package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.format.KeyRemover;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes resources out of a file, with their comments and their lines. */
final class AndroidKeyRemover implements KeyRemover {
  private static final Problem DEFINED_BY_ENTITY =
      new Problem(
          Rule.OUTPUT,
          "\"{0}\" cannot be removed, since an entity defines it",
          "Delete it by hand. No file is changed.");
  private static final Pattern REST_OF_LINE =
      Pattern.compile("[ \\t]*+(?:<!--[^\\r\\n]*?-->[ \\t]*+)?(?:\\r\\n?|\\n)");

  /** A name that nothing uses is unused in each of its types. */
  @Override
  public String removeKeys(SourceFile file, Set<String> keys) throws InvalidInputException {
    String text = file.content();
    StringBuilder kept = new StringBuilder();
    int copied = 0;
    for (AndroidResource resource : AndroidResourceFile.parse(file).resources()) {
      if (keys.contains(resource.name())
          || keys.contains(resource.type().qualify(resource.name()))) {
        int start = resource.position().offset();
        int end = resource.element().endOffset();
        if (start < copied
            || end < start
            || !text.substring(start, end).contains(resource.name())) {
          throw new InvalidInputException(
              DEFINED_BY_ENTITY.at(Position.of(file.path()), resource.name()));
        }
        Matcher rest = REST_OF_LINE.matcher(text).region(end, text.length());
        if (isFirstOnLine(text, start) && rest.lookingAt()) {
          start =
              indentStart(
                  text,
                  resource.comments().above().isEmpty()
                      ? start
                      : commentStart(text, start, copied));
          end = rest.end();
        }
        kept.append(text, copied, Math.max(copied, start));
        copied = end;
      }
    }
    return kept.append(text, copied, text.length()).toString();
  }

  /** Only the last comment goes, since one above that may be a heading or the licence. */
  private static int commentStart(String text, int element, int limit) {
    int start = text.lastIndexOf("<!--", element);
    return start >= limit && isFirstOnLine(text, start) ? start : element;
  }

  private static boolean isFirstOnLine(String text, int offset) {
    int start = indentStart(text, offset);
    return start == 0 || text.charAt(start - 1) == '\n' || text.charAt(start - 1) == '\r';
  }

  private static int indentStart(String text, int offset) {
    int start = offset;
    while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
      start--;
    }
    return start;
  }
}
