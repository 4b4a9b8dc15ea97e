package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** A fork of a message pattern: texts that each have a selector, and last the one for the rest. */
abstract class Cases implements Fork {
  private final int argument;
  private final Template[] texts;

  Cases(int argument, Template[] texts) {
    this.argument = argument;
    this.texts = texts;
  }

  /** The place of the text that suits a value, or {@code otherwise}. */
  abstract int placeOf(@Nullable Object value, int otherwise);

  @Override
  public final int argument() {
    return argument;
  }

  @Override
  public final Template choose(@Nullable Object[] arguments) {
    return texts[placeOf(arguments[argument], texts.length - 1)];
  }

  @Override
  public final Template other() {
    return texts[texts.length - 1];
  }

  @Override
  public final String show(@Nullable Object[] arguments, Numerals numerals) {
    Object value = arguments[argument];
    return value instanceof Absent
        ? value.toString()
        : texts[placeOf(value, texts.length - 1)].format(arguments, numerals);
  }
}
