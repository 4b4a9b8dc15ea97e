package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.model.SourceText;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One key and its value, as a file has them.
 *
 * @param comment the lines directly above it, without their marks
 * @param commentStart where those lines start; or where its own does
 * @param end where its last line ends, before the line break
 * @param invalidEscapePosition a Unicode escape for which the JDK refuses the whole file
 */
record ParsedProperty(
    SourceText key,
    SourceText value,
    String comment,
    int commentStart,
    int end,
    Optional<Position> invalidEscapePosition) {
  private static final Pattern LICENSE_NOTICE = Pattern.compile("(?i)copyright|licen[sc]e");

  int start() {
    return key.position().offset();
  }

  /** Where all that belongs to it starts. A legal notice at the top belongs to the file. */
  int startIncludingComment() {
    return commentStart == 0 && LICENSE_NOTICE.matcher(comment).find() ? start() : commentStart;
  }
}
