package dev.l10ngen.processor.kinds.strings.model;

import dev.l10ngen.processor.findings.Position;
import java.util.Optional;
import java.util.Set;

/**
 * One key's text in one locale.
 *
 * @param extracted the key as a format, where a tool made it from a call: that call passes all of
 *     its arguments, whichever the text shows
 */
public record Entry(
    String key,
    Position position,
    Text text,
    Comments comments,
    Set<Mark> marks,
    Optional<Text> extracted) {

  public Entry(String key, Position position, Text text, Comments comments, Set<Mark> marks) {
    this(key, position, text, comments, marks, Optional.empty());
  }

  /** What a file says about an entry, beyond its text. */
  public enum Mark {
    /** Nobody has translated it yet. */
    NEW,
    NEEDS_REVIEW,
    /** The tool that extracts keys no longer finds the key in the app's code. */
    STALE,
    DO_NOT_TRANSLATE,
    /** No file has a base text, so the key stands for it. */
    KEY_AS_TEXT,
    /** The text is the default among several, by width or device. */
    ADAPTIVE,
    /** Its reader sees no comments, so a directive is looked for on its line and the one above. */
    COMMENTS_UNREAD
  }

  public boolean is(Mark mark) {
    return marks.contains(mark);
  }

  public Entry withComments(Comments replacement) {
    return new Entry(key, position, text, replacement, marks, extracted);
  }

  public Entry extractedAs(Text format) {
    return new Entry(key, position, text, comments, marks, Optional.of(format));
  }

  /** The arguments of its accessor, if this is the base entry. */
  public Signature signature() {
    Signature shown = Signature.of(text);
    return extracted.isPresent() ? shown.filledFrom(Signature.of(extracted.get())) : shown;
  }
}
