package dev.l10ngen.core.model;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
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
public final class TableEntry {
  private static final Signature NO_ARGUMENTS = new Signature(List.of());

  private final String key;
  private final SourceFile file;
  private final int offset;
  private final MessageSyntax syntax;
  private final int textOffset;
  private final String rawText;
  private final @Nullable Details details;

  private record Details(Text text, Comments comments, Set<EntryFlag> flags, Extras extras) {}

  public TableEntry(
      String key, Position position, Text text, Comments comments, Set<EntryFlag> marks) {
    this(key, position, text, comments, marks, Extras.NONE);
  }

  @SuppressWarnings("ReferenceEquality") // They are only shortcuts to keeping less.
  public TableEntry(
      String key,
      Position position,
      Text text,
      Comments comments,
      Set<EntryFlag> marks,
      Extras extras) {
    // Every locale has the same keys.
    this.key = key.intern();
    file = position.file();
    offset = position.offset();
    syntax = text.syntax();
    textOffset = text.source().position().offset();
    rawText = text.source().text();
    boolean plain =
        text.segments().size() == 1
            && text.segments().get(0) instanceof Segment.Literal literal
            && literal.text().equals(rawText)
            && text.source().position().file() == file
            && comments.above().isEmpty()
            && comments.trailing().isEmpty()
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
        ? Text.literal(new SourceText(rawText, new Position(file, textOffset)), syntax)
        : details.text();
  }

  /** Whether its text has no placeholder, and no sign like one. Most have none. */
  public boolean isPlain() {
    return details == null || details.text().isPlain();
  }

  /** As {@link Text#displayText}. */
  public String displayText() {
    return details == null ? rawText : details.text().displayText();
  }

  public Comments comments() {
    return details == null ? Comments.NONE : details.comments();
  }

  public Set<EntryFlag> flags() {
    return details == null ? Set.of() : details.flags();
  }

  public Extras extras() {
    return details == null ? Extras.NONE : details.extras();
  }

  /** What a file says about an entry, beyond its text. */
  public enum EntryFlag {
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
    COMMENTS_NOT_PARSED,
    /** Its text is a list, with a {@link Segment.ListItemEnd} after each item. */
    LIST,
    /** Its text is taken from other keys, which are checked and translated in its place. */
    DERIVED,
    /** Its file gives it styles that its text does not show. */
    STYLED
  }

  /**
   * What few entries have.
   *
   * @param keyAsFormat the key as a format: a call passes all of its arguments, whichever are shown
   * @param origin present for a base entry that may have arguments
   */
  public record Extras(
      Optional<Text> keyAsFormat, List<Alternative> alternatives, Optional<Origin> origin) {
    public static final Extras NONE = new Extras(Optional.empty(), List.of(), Optional.empty());
  }

  /**
   * The text for another device or width, which only the platform shows.
   *
   * @param widthLimit for a width, the one from which the next text serves; else 0
   */
  public record Alternative(String label, int widthLimit, Text text) {
    /** Whether it is for less room, and so may say less. */
    public boolean isShortened() {
      return widthLimit > 0;
    }
  }

  /** What a format keeps of an entry's source, so that it can parse the entry again. */
  public interface Origin {}

  public boolean hasFlag(EntryFlag mark) {
    return details != null && details.flags().contains(mark);
  }

  public TableEntry with(EntryFlag mark) {
    Set<EntryFlag> all = EnumSet.of(mark);
    all.addAll(flags());
    return new TableEntry(
        key, position(), text(), comments(), Collections.unmodifiableSet(all), extras());
  }

  public TableEntry with(Comments replacement) {
    return new TableEntry(key, position(), text(), replacement, flags(), extras());
  }

  public TableEntry with(Extras replacement) {
    return new TableEntry(key, position(), text(), comments(), flags(), replacement);
  }

  /** The same key with this text alone. */
  public TableEntry with(Text replacement) {
    return new TableEntry(key, position(), replacement, comments(), flags());
  }

  /** The arguments of its accessor, if this is the base entry. */
  public Signature signature() {
    if (details == null) {
      return NO_ARGUMENTS;
    }
    Signature all = Signature.of(text());
    for (Alternative alternative : extras().alternatives()) {
      all = all.mergeWith(Signature.of(alternative.text()));
    }
    return extras().keyAsFormat().isPresent()
        ? all.mergeWith(Signature.of(extras().keyAsFormat().get()))
        : all;
  }
}
