package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** A slot that shows one of several texts. */
interface Fork extends Slot {
  Template choose(@Nullable Object[] arguments);

  /** The text for a value that no other suits. */
  Template other();
}
