package dev.l10ngen.processor.emit.stencil;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tracks template inheritance during rendering: the blocks that will replace those of a base
 * template, and the latest output of each block.
 */
final class BlockInheritance {
  private final Map<String, Deque<BlockTag>> replacements = new HashMap<>();
  private final Map<String, String> renderedBlocks = new HashMap<>();
  private int depth;

  void enterExtends(Collection<BlockTag> blocks) {
    depth++;
    for (BlockTag block : blocks) {
      replacements.computeIfAbsent(block.name(), unused -> new ArrayDeque<>()).add(block);
    }
  }

  void exitExtends() {
    if (--depth == 0) {
      replacements.clear();
    }
  }

  /**
   * Removes and returns the next replacement for a block, starting with the template that is
   * furthest from the base.
   */
  Optional<BlockTag> takeReplacement(String name) {
    return Optional.ofNullable(replacements.get(name)).map(Deque::poll);
  }

  void recordOutput(String name, String text) {
    renderedBlocks.put(name, text);
  }

  /**
   * Returns the latest output of each block, which templates see as {@code block}, or null if there
   * is none yet.
   */
  @Nullable Map<String, String> renderedBlocks() {
    return renderedBlocks.isEmpty() ? null : renderedBlocks;
  }
}
