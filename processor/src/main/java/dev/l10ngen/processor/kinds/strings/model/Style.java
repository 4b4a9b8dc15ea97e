package dev.l10ngen.processor.kinds.strings.model;

import java.util.List;

/** How a placeholder shows its argument. Each syntax of placeholders has its own. */
public interface Style {
  ArgumentType type();

  /** The other arguments that it reads: whole numbers that give it a size. */
  default List<Integer> sizeArguments() {
    return List.of();
  }

  /** The numbers that stand for a use of it in a compiled table. See docs/table-format.md. */
  List<Integer> stored(int argument);
}
