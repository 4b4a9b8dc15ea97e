package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The base class for the {@code choice}, {@code select} and {@code plural} arguments of a message
 * pattern. Each branch has a selector, except for the last, which is the default.
 */
abstract class SelectorSlot implements BranchingSlot {
  private final int argumentIndex;
  private final CompiledTemplate[] branches;

  SelectorSlot(int argumentIndex, CompiledTemplate[] branches) {
    this.argumentIndex = argumentIndex;
    this.branches = branches;
  }

  /** Returns the index of the branch that matches {@code value}, or else {@code defaultIndex}. */
  abstract int findBranchIndex(@Nullable Object value, int defaultIndex);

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
  public final String format(@Nullable Object[] arguments, DigitFormatter digitFormatter) {
    Object value = arguments[argumentIndex];
    return value instanceof MissingArgumentMarker
        ? value.toString()
        : branches[findBranchIndex(value, branches.length - 1)].format(arguments, digitFormatter);
  }
}
