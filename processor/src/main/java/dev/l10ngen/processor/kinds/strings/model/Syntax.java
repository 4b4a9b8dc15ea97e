package dev.l10ngen.processor.kinds.strings.model;

/** A way to write placeholders. It spells a text for messages and comments. */
public interface Syntax {
  /** The text as one string, with the {@code other} variant of each plural. */
  String write(Text text);

  /** A placeholder as it would be written to show this argument, wherever it stands. */
  String numbered(Segment.Placeholder placeholder, int argument);

  /** What a message adds to its promise that a faulty plural falls back: a sentence, or "". */
  default String pluralCaveat() {
    return "";
  }

  /** What a message calls an argument that this use reads. */
  default String label(Segment.Use use, int argument) {
    return Integer.toString(argument);
  }
}
