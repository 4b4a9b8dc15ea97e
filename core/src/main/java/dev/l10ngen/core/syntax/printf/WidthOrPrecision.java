package dev.l10ngen.core.syntax.printf;

/** The width or precision of a placeholder. */
public sealed interface WidthOrPrecision {
  WidthOrPrecision ABSENT = new Absent();

  /** Not written. */
  record Absent() implements WidthOrPrecision {}

  /** Written as digits. */
  record Fixed(int value) implements WidthOrPrecision {}

  /** Written as {@code *}: the {@code int} argument at this position, counted from 1, gives it. */
  record FromArgument(int argument) implements WidthOrPrecision {}
}
