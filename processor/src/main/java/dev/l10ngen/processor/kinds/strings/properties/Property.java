package dev.l10ngen.processor.kinds.strings.properties;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One key and its value, as a file has them.
 *
 * @param comment the lines directly above it, without their marks
 * @param commentStart where those lines start; or where its own does
 * @param end where its last line ends, before the line break
 * @param badEscape a Unicode escape for which the JDK refuses the whole file
 */
record Property(
    Quote key,
    Quote value,
    String comment,
    int commentStart,
    int end,
    Optional<Position> badEscape) {
  private static final Pattern LEGAL = Pattern.compile("(?i)copyright|licen[sc]e");

  int start() {
    return key.position().offset();
  }

  /** Where all that belongs to it starts. A legal notice at the top belongs to the file. */
  int ownStart() {
    return commentStart == 0 && LEGAL.matcher(comment).find() ? start() : commentStart;
  }
}
