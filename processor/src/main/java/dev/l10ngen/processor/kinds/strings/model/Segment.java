package dev.l10ngen.processor.kinds.strings.model;

import dev.l10ngen.processor.locale.PluralCategory;
import java.util.Map;
import java.util.Objects;

/** One piece of a text. Arguments are counted from 1, over the whole entry. */
public sealed interface Segment {
  /** A segment that is the same whatever the arguments are. */
  sealed interface Fixed extends Segment {
    String text();
  }

  /** Text shown as it is, with the escapes of its syntax read. */
  record Literal(String text) implements Fixed {}

  /** A sign that could start a placeholder but starts none, as in "50% off". */
  record LooseSign(Span span) implements Fixed {
    @Override
    public String text() {
      return span.text();
    }
  }

  /** A segment that takes an argument. */
  sealed interface Use extends Segment {
    int argument();

    Style style();

    /** What the file calls the argument, or "" when it does not. */
    String name();

    /** Whether the file says which argument it is, rather than leaving that to the order. */
    boolean numbered();

    Span span();
  }

  /** Shows an argument. */
  record Placeholder(int argument, Style style, String name, boolean numbered, Span span)
      implements Use {}

  /**
   * Shows one of several texts, chosen by a number.
   *
   * @param style how the number is shown, since the digits shown decide the category
   * @param exact whether {@code ZERO}, {@code ONE} and {@code TWO} stand for just those numbers in
   *     every language, as in a choice of gender
   * @param variants always has {@code OTHER}
   */
  record Plural(
      int argument,
      Style style,
      String name,
      boolean numbered,
      Span span,
      boolean exact,
      Map<PluralCategory, Text> variants)
      implements Use {
    public Text other() {
      return Objects.requireNonNull(variants.get(PluralCategory.OTHER));
    }
  }
}
