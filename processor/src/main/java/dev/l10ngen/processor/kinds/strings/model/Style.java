package dev.l10ngen.processor.kinds.strings.model;

import java.util.List;
import java.util.Optional;

/** How a placeholder shows its argument. Each syntax of placeholders has its own. */
public interface Style {
  ArgumentType type();

  /** The other arguments that it reads: whole numbers that give it a size. */
  default List<Integer> sizeArguments() {
    return List.of();
  }

  /** The numbers that stand for a use of it in a compiled table. See docs/table-format.md. */
  List<Integer> stored(int argument);

  /** What follows those numbers, for a style that needs version 2 of the tables. */
  default Optional<String> pattern() {
    return Optional.empty();
  }

  /** Whether a translation may use it on an argument that the base text takes as any value. */
  default boolean isLenient() {
    return false;
  }

  /** Whether a plural's variant {@code zero} serves 0 in every language. */
  default boolean reservesZero() {
    return true;
  }

  /** What a plural takes from its number before it finds the category. */
  default double offset() {
    return 0;
  }
}
