package dev.l10ngen.processor.kinds.strings.model;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.SourceFile;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One key's text in one locale. Most entries are a plain text and nothing else, and a run can hold
 * a million, so such a one keeps only its words and makes its parts when asked.
 */
public final class Entry {
  private static final Signature NO_ARGUMENTS = new Signature(List.of());

  private final String key;
  private final SourceFile file;
  private final int offset;
  private final Syntax syntax;
  private final int textOffset;
  private final String words;
  private final @Nullable Details details;

  private record Details(Text text, Comments comments, Set<Mark> marks, Extras extras) {}

  public Entry(String key, Position position, Text text, Comments comments, Set<Mark> marks) {
    this(key, position, text, comments, marks, Extras.NONE);
  }

  @SuppressWarnings("ReferenceEquality") // They are only shortcuts to keeping less.
  public Entry(
      String key, Position position, Text text, Comments comments, Set<Mark> marks, Extras extras) {
    // Every locale has the same keys.
    this.key = key.intern();
    file = position.file();
    offset = position.offset();
    syntax = text.syntax();
    textOffset = text.source().position().offset();
    words = text.source().text();
    boolean plain =
        text.segments().size() == 1
            && text.segments().get(0) instanceof Segment.Literal literal
            && literal.text().equals(words)
            && text.source().position().file() == file
            && comments.above().isEmpty()
            && comments.after().isEmpty()
            && marks.isEmpty()
            && extras == Extras.NONE;
    details = plain ? null : new Details(text, comments, marks, extras);
  }

  public String key() {
    return key;
  }

  public Position position() {
    return new Position(file, offset);
  }

  public Text text() {
    return details == null
        ? Text.literal(new Quote(words, new Position(file, textOffset)), syntax)
        : details.text();
  }

  /** Whether its text has no placeholder, and no sign like one. Most have none. */
  public boolean isPlain() {
    return details == null || details.text().isPlain();
  }

  /** As {@link Text#wording}. */
  public String wording() {
    return details == null ? words : details.text().wording();
  }

  public Comments comments() {
    return details == null ? Comments.NONE : details.comments();
  }

  public Set<Mark> marks() {
    return details == null ? Set.of() : details.marks();
  }

  public Extras extras() {
    return details == null ? Extras.NONE : details.extras();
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
    /**
     * The key exists, but its text is broken or lies elsewhere. It is neither checked nor shipped.
     */
    TEXT_UNKNOWN,
    /** Its reader sees no comments, so a directive is looked for on its line and the one above. */
    COMMENTS_UNREAD,
    /** Its text is a list, with a {@link Segment.ItemEnd} after each item. */
    LIST,
    /** Its text is taken from other keys, which are checked and translated in its place. */
    DERIVED,
    /** Its file gives it styles that its text does not show. */
    STYLED
  }

  /**
   * What few entries have.
   *
   * @param extracted the key as a format: a call passes all of its arguments, whichever are shown
   * @param released the arguments that release 0.1.0 gave the key, where it read them wrongly
   */
  public record Extras(
      Optional<Text> extracted, List<Alternative> alternatives, Optional<Signature> released) {
    public static final Extras NONE = new Extras(Optional.empty(), List.of(), Optional.empty());
  }

  /**
   * The text for another device or width, which only the platform shows.
   *
   * @param below for a width, the one from which the next text serves; else 0
   */
  public record Alternative(String label, int below, Text text) {
    /** Whether it is for less room, and so may say less. */
    public boolean shortened() {
      return below > 0;
    }
  }

  public boolean is(Mark mark) {
    return details != null && details.marks().contains(mark);
  }

  public Entry with(Mark mark) {
    Set<Mark> all = EnumSet.of(mark);
    all.addAll(marks());
    return new Entry(
        key, position(), text(), comments(), Collections.unmodifiableSet(all), extras());
  }

  public Entry with(Comments replacement) {
    return new Entry(key, position(), text(), replacement, marks(), extras());
  }

  public Entry with(Extras replacement) {
    return new Entry(key, position(), text(), comments(), marks(), replacement);
  }

  /** The same key with this text alone. */
  public Entry with(Text replacement) {
    return new Entry(key, position(), replacement, comments(), marks());
  }

  /** The arguments of its accessor, if this is the base entry. */
  public Signature signature() {
    if (details == null) {
      return NO_ARGUMENTS;
    }
    Signature all = Signature.of(text());
    for (Alternative alternative : extras().alternatives()) {
      all = all.filledFrom(Signature.of(alternative.text()));
    }
    return extras().extracted().isPresent()
        ? all.filledFrom(Signature.of(extras().extracted().get()))
        : all;
  }
}
