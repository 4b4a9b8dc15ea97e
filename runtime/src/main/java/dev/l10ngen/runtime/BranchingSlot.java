package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** A slot that formats one of several templates, depending on the value of an argument. */
interface BranchingSlot extends TemplateSlot {
  CompiledTemplate selectBranch(@Nullable Object[] arguments);

  /** Returns the template that is used when no other branch matches. */
  CompiledTemplate defaultBranch();
}
