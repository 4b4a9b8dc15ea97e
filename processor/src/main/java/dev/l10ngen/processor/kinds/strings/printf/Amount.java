package dev.l10ngen.processor.kinds.strings.printf;

/** The width or precision of a placeholder. */
public sealed interface Amount {
  Amount ABSENT = new Absent();

  /** Not written. */
  record Absent() implements Amount {}

  /** Written as digits. */
  record Fixed(int value) implements Amount {}

  /** Written as {@code *}: the {@code int} argument at this position, counted from 1, gives it. */
  record FromArgument(int argument) implements Amount {}
}
