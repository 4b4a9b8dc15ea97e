package dev.l10ngen.core.model;

/**
 * A placeholder syntax, such as printf or {@code MessageFormat}. It writes parsed texts back as
 * strings, for findings and generated comments.
 */
public interface MessageSyntax {
  /** Returns the text as one string, using the {@code other} variant of each plural. */
  String write(Text text);

  /**
   * Returns the placeholder with an explicit position for {@code argument}, such as {@code %2$d}.
   */
  String writeNumbered(Segment.Placeholder placeholder, int argument);

  /**
   * Returns a sentence to append when a finding states that an invalid plural is replaced by the
   * fallback text, or "" if there is nothing to add.
   */
  default String pluralFallbackNote() {
    return "";
  }

  /**
   * Returns whether the platform reads each argument as the type of its placeholder, as C does. A
   * translation must then use the base text's types, whichever Java types are declared.
   */
  default boolean needsExactTypes() {
    return false;
  }

  /** Returns whether a text that was read as plain has placeholders of this very syntax. */
  default boolean leavesPlaceholdersIn(String plainText) {
    return false;
  }

  /** Returns the number or name by which a finding refers to an argument that {@code use} reads. */
  default String argumentLabel(Segment.ArgumentUse use, int argument) {
    return Integer.toString(argument);
  }
}
