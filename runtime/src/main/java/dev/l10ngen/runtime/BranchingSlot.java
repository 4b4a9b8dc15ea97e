package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** A slot that shows one of several texts. */
interface BranchingSlot extends TemplateSlot {
  CompiledTemplate selectBranch(@Nullable Object[] arguments);

  /** The text for a value that no other suits. */
  CompiledTemplate defaultBranch();
}
