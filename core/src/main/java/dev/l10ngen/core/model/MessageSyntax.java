package dev.l10ngen.core.model;

/** A way to write placeholders. It spells a text for messages and comments. */
public interface MessageSyntax {
  /** The text as one string, with the {@code other} variant of each plural. */
  String write(Text text);

  /** A placeholder as it would be written to show this argument, wherever it stands. */
  String writeNumbered(Segment.Placeholder placeholder, int argument);

  /** What a message adds to its promise that a faulty plural falls back: a sentence, or "". */
  default String pluralFallbackNote() {
    return "";
  }

  /** What a message calls an argument that this use reads. */
  default String argumentLabel(Segment.ArgumentUse use, int argument) {
    return Integer.toString(argument);
  }
}
