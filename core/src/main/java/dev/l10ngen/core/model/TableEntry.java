package dev.l10ngen.core.model;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One key's text in one locale.
 *
 * <p>A run can have a million entries, and most are plain text without comments or flags. To save
 * memory, such an entry stores only its string, and creates its {@link Text} on demand.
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
  private @Nullable Signature signature;

  private record Details(Text text, Comments comments, Set<EntryFlag> flags, Extras extras) {}

  public TableEntry(
      String key, Position position, Text text, Comments comments, Set<EntryFlag> flags) {
    this(key, position, text, comments, flags, Extras.NONE);
  }

  @SuppressWarnings("ReferenceEquality") // The identity checks only serve to save memory.
  public TableEntry(
      String key,
      Position position,
      Text text,
      Comments comments,
      Set<EntryFlag> flags,
      Extras extras) {
    // Every locale has the same keys, so interning them saves memory.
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
            && flags.isEmpty()
            && extras == Extras.NONE;
    details = plain ? null : new Details(text, comments, flags, extras);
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

  /** Returns whether the text has no placeholders, and nothing that resembles one. */
  public boolean isPlain() {
    return details == null || details.text().isPlain();
  }

  /** Returns the same as {@link Text#displayText}, without creating a {@code Text}. */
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

  /** The state or kind of an entry, in addition to its text. */
  public enum EntryFlag {
    /** The entry has not been translated yet. */
    NEW,
    NEEDS_REVIEW,
    /** The tool that extracts keys did not find this key in the app's code. */
    STALE,
    DO_NOT_TRANSLATE,
    /** No file defines a base text, so the key is used as the text. */
    KEY_AS_TEXT,
    /**
     * The key exists, but its text is invalid or defined elsewhere. The text is neither checked nor
     * shipped.
     */
    TEXT_UNKNOWN,
    /**
     * The file's parser drops comments, so directives are searched for on the entry's line and the
     * line above.
     */
    COMMENTS_NOT_PARSED,
    /** The text is a list, with a {@link Segment.ListItemEnd} after each item. */
    LIST,
    /** The text is taken from other keys, which are checked and translated instead. */
    DERIVED,
    /** The key belongs to a table that this one overlays, whose check says whether it is used. */
    INHERITED,
    /** The text is made up for a pseudo-locale, so it differs from its source. */
    PSEUDO,
    /** The file applies styles to the entry that are not part of its text. */
    STYLED
  }

  /**
   * Optional data that few entries have.
   *
   * @param keyAsFormat the key parsed as a format string. A call passes all of the key's arguments,
   *     even those that the text does not show
   * @param origin present for a base entry that may have arguments
   */
  public record Extras(
      Optional<Text> keyAsFormat, List<Alternative> alternatives, Optional<Origin> origin) {
    public static final Extras NONE = new Extras(Optional.empty(), List.of(), Optional.empty());
  }

  /**
   * A text for a specific device or display width. Only the platform shows it, not the Java
   * runtime.
   *
   * @param widthLimit for a width variant, the width from which the next variant applies; otherwise
   *     0
   */
  public record Alternative(String label, int widthLimit, Text text) {
    /** Returns whether this text is meant for a narrower display, and so may leave things out. */
    public boolean isShortened() {
      return widthLimit > 0;
    }
  }

  /** The source data that a file format keeps so that it can parse the entry again. */
  public interface Origin {}

  public boolean hasFlag(EntryFlag flag) {
    return details != null && details.flags().contains(flag);
  }

  public TableEntry with(EntryFlag flag) {
    Set<EntryFlag> newFlags = EnumSet.of(flag);
    newFlags.addAll(flags());
    return new TableEntry(
        key, position(), text(), comments(), Collections.unmodifiableSet(newFlags), extras());
  }

  public TableEntry with(Comments replacement) {
    return new TableEntry(key, position(), text(), replacement, flags(), extras());
  }

  public TableEntry with(Extras replacement) {
    return new TableEntry(key, position(), text(), comments(), flags(), replacement);
  }

  /** Returns a copy with the signature that an earlier build has worked out for this key. */
  public TableEntry with(Signature compiled) {
    TableEntry copy = with(extras());
    copy.signature = compiled;
    return copy;
  }

  /** Returns a copy that has the given text and no {@link Extras}. */
  public TableEntry with(Text replacement) {
    return new TableEntry(key, position(), replacement, comments(), flags());
  }

  /**
   * ICU's named arguments have no positions of their own, so this copy gives them those of the
   * directive.
   */
  public TableEntry withDeclaredPositions() {
    if (!signature().isReordered()) {
      return this;
    }
    List<Integer> order = signature().accessorOrder();
    return with(text().renumber(position -> order.indexOf(position - 1) + 1));
  }

  /**
   * Returns the arguments of the key's accessor, assuming that this is the base entry. An invalid
   * directive has no effect here, and a check reports it.
   */
  public Signature signature() {
    if (signature == null) {
      Optional<ParameterDirective> directive = ParameterDirective.of(this);
      try {
        signature = directive.isPresent() ? directive.get().bind() : undeclaredSignature();
      } catch (InvalidInputException reportedByTheCheck) {
        signature = undeclaredSignature();
      }
    }
    return signature;
  }

  /** Returns the arguments that the entry's texts take, without regard to its directive. */
  public Signature undeclaredSignature() {
    if (details == null) {
      return NO_ARGUMENTS;
    }
    Signature merged = Signature.of(text());
    for (Alternative alternative : extras().alternatives()) {
      merged = merged.mergeWith(Signature.of(alternative.text()));
    }
    return extras().keyAsFormat().isPresent()
        ? merged.mergeWith(Signature.of(extras().keyAsFormat().get()))
        : merged;
  }

  /**
   * Returns whether a directive does more than name the parameters: it types, reorders or adds
   * some.
   */
  public boolean hasRedefinedParameters() {
    List<Signature.Parameter> parameters = signature().parameters();
    return parameters.stream().anyMatch(it -> it.declaredType().isPresent())
        || signature().isReordered()
        || (comments().declaresParameters()
            && parameters.size() > undeclaredSignature().parameters().size());
  }
}
