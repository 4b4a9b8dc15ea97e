package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.model.SourceText;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One key and value of a {@code .properties} file, with its comment and its place in the file.
 *
 * @param comment the comment lines directly above the key, without their {@code #} or {@code !}
 * @param commentStart the offset of those lines, or of the key's line if there are none
 * @param end the offset at which the last line ends, before the line break
 * @param invalidEscapePosition the position of a malformed Unicode escape, for which the JDK
 *     rejects the whole file
 * @param continuations the places at which the value goes on in another line
 */
record ParsedProperty(
    SourceText key,
    SourceText value,
    String comment,
    int commentStart,
    int end,
    Optional<Position> invalidEscapePosition,
    List<Continuation> continuations) {
  /**
   * A backslash that continues a value, and the index in the value at which the next line starts.
   */
  record Continuation(Position backslash, int index) {}

  private static final Pattern LICENSE_NOTICE = Pattern.compile("(?i)copyright|licen[sc]e");

  int start() {
    return key.position().offset();
  }

  /**
   * Returns the offset at which the property starts, including its comment. A copyright or licence
   * notice at the top of the file is excluded, because it belongs to the file.
   */
  int startIncludingComment() {
    return commentStart == 0 && LICENSE_NOTICE.matcher(comment).find() ? start() : commentStart;
  }
}
