package dev.l10ngen.core.model;

import java.util.List;
import java.util.Optional;

/** How a placeholder shows its argument. Each syntax of placeholders has its own. */
public interface ArgumentStyle {
  ArgumentType type();

  /** The other arguments that it reads: whole numbers that give it a size. */
  default List<Integer> sizeArguments() {
    return List.of();
  }

  /** The numbers that stand for a use of it in a compiled table. See docs/table-format.md. */
  List<Integer> encode(int argument);

  /** What follows those numbers, for a style that needs version 2 of the tables. */
  default Optional<String> pattern() {
    return Optional.empty();
  }

  /** Whether a translation may use it on an argument that the base text takes as any value. */
  default boolean isLenient() {
    return false;
  }

  /** Whether a plural's variant {@code zero} serves 0 in every language. */
  default boolean hasExplicitZeroVariant() {
    return true;
  }

  /** What a plural takes from its number before it finds the category. */
  default double offset() {
    return 0;
  }

  /** Whether a plural follows the rules of its reader's language, even in a text of another. */
  default boolean usesRequestedLocaleRules() {
    return false;
  }

  /** What a conversion to another syntax goes by. */
  default FormatSpec formatSpec() {
    return FormatSpec.TEXT.asInexact();
  }

  /** What chooses among the texts of a plural that has this style. */
  default SelectorKind selectorKind() {
    return SelectorKind.COUNT;
  }

  /** The ways to choose a text. */
  enum SelectorKind {
    COUNT,
    /** Each case serves the numbers below its selector. */
    RANGE,
    ORDINAL,
    KEYWORD
  }
}
