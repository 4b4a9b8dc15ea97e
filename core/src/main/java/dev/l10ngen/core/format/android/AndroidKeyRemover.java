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

/** Removes resources from an Android resource file, together with their comments and lines. */
final class AndroidKeyRemover implements KeyRemover {
  private static final Problem DEFINED_BY_ENTITY =
      new Problem(
          Rule.OUTPUT,
          "\"{0}\" cannot be removed because it is defined by an XML entity",
          "Delete it by hand. No file was changed.");
  private static final Pattern REST_OF_LINE =
      Pattern.compile("[ \\t]*+(?:<!--[^\\r\\n]*?-->[ \\t]*+)?(?:\\r\\n?|\\n)");

  /**
   * Removes the given keys. A plain name removes the string, the plurals and the array of that
   * name, because a name that no code mentions is unused in every type.
   */
  @Override
  public String removeKeys(SourceFile file, Set<String> keys) throws InvalidInputException {
    String text = file.content();
    StringBuilder kept = new StringBuilder();
    int copiedUpTo = 0;
    for (AndroidResource resource :
        AndroidResourceFile.parse(file, anyProduct -> true).resources()) {
      if (keys.contains(resource.name())
          || keys.contains(resource.type().qualify(resource.name()))) {
        int start = resource.position().offset();
        int end = resource.element().endOffset();
        if (start < copiedUpTo
            || end < start
            || !text.substring(start, end).contains(resource.name())) {
          throw new InvalidInputException(
              DEFINED_BY_ENTITY.at(Position.of(file.path()), resource.name()));
        }
        Matcher restOfLine = REST_OF_LINE.matcher(text).region(end, text.length());
        if (isFirstOnLine(text, start) && restOfLine.lookingAt()) {
          start =
              indentStart(
                  text,
                  resource.comments().above().isEmpty()
                      ? start
                      : commentStart(text, start, copiedUpTo));
          end = restOfLine.end();
        }
        kept.append(text, copiedUpTo, Math.max(copiedUpTo, start));
        copiedUpTo = end;
      }
    }
    return kept.append(text, copiedUpTo, text.length()).toString();
  }

  /**
   * Returns the start of the comment directly above an element, or {@code elementStart} if there is
   * none to remove. Earlier comments are kept, because they may be a heading or the licence.
   */
  private static int commentStart(String text, int elementStart, int limit) {
    int start = text.lastIndexOf("<!--", elementStart);
    return start >= limit && isFirstOnLine(text, start) ? start : elementStart;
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
