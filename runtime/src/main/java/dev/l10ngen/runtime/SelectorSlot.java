package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** A fork of a message pattern: texts that each have a selector, and last the one for the rest. */
abstract class SelectorSlot implements BranchingSlot {
  private final int argumentIndex;
  private final CompiledTemplate[] branches;

  SelectorSlot(int argument, CompiledTemplate[] texts) {
    this.argumentIndex = argument;
    this.branches = texts;
  }

  /** The place of the text that suits a value, or {@code otherwise}. */
  abstract int findBranchIndex(@Nullable Object value, int otherwise);

  @Override
  public final int argumentIndex() {
    return argumentIndex;
  }

  @Override
  public final CompiledTemplate selectBranch(@Nullable Object[] arguments) {
    return branches[findBranchIndex(arguments[argumentIndex], branches.length - 1)];
  }

  @Override
  public final CompiledTemplate defaultBranch() {
    return branches[branches.length - 1];
  }

  @Override
  public final String format(@Nullable Object[] arguments, DigitFormatter numerals) {
    Object value = arguments[argumentIndex];
    return value instanceof MissingArgumentMarker
        ? value.toString()
        : branches[findBranchIndex(value, branches.length - 1)].format(arguments, numerals);
  }
}
