package dev.l10ngen.processor.emit.stencil;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The blocks that wait to replace those of a base template, and what each block last wrote. */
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

  /** That of the template furthest from the base comes first, and each comes once. */
  Optional<BlockTag> takeReplacement(String name) {
    return Optional.ofNullable(replacements.get(name)).map(Deque::poll);
  }

  void recordOutput(String name, String text) {
    renderedBlocks.put(name, text);
  }

  /** What templates see as {@code block}. */
  @Nullable Map<String, String> renderedBlocks() {
    return renderedBlocks.isEmpty() ? null : renderedBlocks;
  }
}
