package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** A part of a {@link CompiledTemplate} that depends on the arguments, such as a placeholder. */
interface TemplateSlot {
  /** Returns the index, from 0, of the argument that this slot formats or selects a branch by. */
  int argumentIndex();

  String format(@Nullable Object[] arguments, DigitFormatter digitFormatter);
}
