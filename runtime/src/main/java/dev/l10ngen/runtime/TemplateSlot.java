package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** A part of a text that depends on the arguments. */
interface TemplateSlot {
  /** The argument that it shows or chooses by, counted from 0. */
  int argumentIndex();

  String format(@Nullable Object[] arguments, DigitFormatter numerals);
}
