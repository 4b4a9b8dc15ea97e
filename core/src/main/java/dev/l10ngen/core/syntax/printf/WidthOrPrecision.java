package dev.l10ngen.core.syntax.printf;

/** The width or precision of a printf placeholder: the 8 or the 2 in {@code %8.2f}. */
public sealed interface WidthOrPrecision {
  WidthOrPrecision ABSENT = new Absent();

  /** The placeholder specifies no value. */
  record Absent() implements WidthOrPrecision {}

  /** A value that is written as digits. */
  record Fixed(int value) implements WidthOrPrecision {}

  /** A {@code *}, which takes its value from the {@code int} argument at this 1-based position. */
  record FromArgument(int argument) implements WidthOrPrecision {}
}
