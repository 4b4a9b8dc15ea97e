package dev.l10ngen.core.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Describes how a placeholder formats its argument, such as the {@code .2f} of {@code %.2f}. Each
 * placeholder syntax has its own implementation.
 */
public interface ArgumentStyle {
  ArgumentType type();

  /** Returns whether this style can show, or select a text by, the values of a declared type. */
  default boolean accepts(DeclaredType declared) {
    return showsAnyValue()
        || (declared.suits(type())
            && (declared.kind() == DeclaredType.Kind.UNKNOWN
                || declared.dateFields().containsAll(dateFields())));
  }

  /** Returns whether the platform shows any value that it is given, whatever {@link #type} says. */
  default boolean showsAnyValue() {
    return false;
  }

  /** Returns the parts of a date or time that this style shows. */
  default Set<DateField> dateFields() {
    return Set.of();
  }

  /**
   * Returns the code of the currency that this style shows, which is "" for that of the reader's
   * locale.
   */
  default Optional<String> currency() {
    return Optional.empty();
  }

  /**
   * Returns the positions of the integer arguments that supply its width or precision, as in {@code
   * %*d}.
   */
  default List<Integer> sizeArguments() {
    return List.of();
  }

  /**
   * Returns the numbers that represent this style, applied to {@code argument}, in a compiled
   * table. See docs/contributing/table-format.md.
   */
  List<Integer> encode(int argument);

  /** Returns the pattern that is stored after the numbers of {@link #encode}. */
  default Optional<String> pattern() {
    return Optional.empty();
  }

  /**
   * Returns whether a translation may use this style for an argument that accepts any value in the
   * base text.
   */
  default boolean isLenient() {
    return false;
  }

  /** Returns whether a plural's {@code zero} variant is used for 0 in every language. */
  default boolean hasExplicitZeroVariant() {
    return true;
  }

  /** Returns the amount that a plural subtracts from its number before it selects a category. */
  default double offset() {
    return 0;
  }

  /**
   * Returns whether a plural follows the rules of the requested locale, even if its text is a
   * fallback in another language.
   */
  default boolean usesRequestedLocaleRules() {
    return false;
  }

  /**
   * Returns a syntax-independent description of this style, for converting it to another syntax.
   */
  default FormatSpec formatSpec() {
    return FormatSpec.TEXT.asInexact();
  }

  /** Returns how a plural with this style selects one of its texts. */
  default SelectorKind selectorKind() {
    return SelectorKind.COUNT;
  }

  /** The ways in which an argument can select a text. */
  enum SelectorKind {
    COUNT,
    /** Each case applies to the numbers below its selector. */
    RANGE,
    ORDINAL,
    KEYWORD
  }
}
