package dev.l10ngen.core.model;

import dev.l10ngen.core.locale.PluralCategory;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * One piece of a parsed text, such as literal text, a placeholder or a plural. Arguments are
 * numbered from 1, across the whole entry.
 */
public sealed interface Segment {
  /** A segment that does not depend on the arguments. */
  sealed interface FixedText extends Segment {
    String text();
  }

  /** Text that is shown as it is. The escapes of its syntax are already decoded. */
  record Literal(String text) implements FixedText {}

  /**
   * A character that could start a placeholder but does not, like the percent sign in "50% off".
   */
  record StrayMarker(TextSpan span) implements FixedText {
    @Override
    public String text() {
      return span.text();
    }
  }

  /** Marks the end of a list item. When the list is shown as one text, each item is a line. */
  record ListItemEnd() implements FixedText {
    @Override
    public String text() {
      return "\n";
    }
  }

  /** A segment that takes an argument. */
  sealed interface ArgumentUse extends Segment {
    int argument();

    ArgumentStyle style();

    /** Returns the argument's name in the file, or "" if it has none. */
    String name();

    /**
     * Returns whether the file specifies the argument, as in {@code %2$d}, rather than leaving it
     * to the order of the placeholders.
     */
    boolean numbered();

    TextSpan span();
  }

  /** A segment that is replaced by a formatted argument. */
  record Placeholder(
      int argument, ArgumentStyle style, String name, boolean numbered, TextSpan span)
      implements ArgumentUse {}

  /**
   * A segment that shows one of several texts, selected by an argument.
   *
   * @param style how the number is formatted, which matters because the visible digits determine
   *     the category
   * @param matchesExactNumbers whether the text is selected by something other than the language's
   *     cardinal plural rules. {@code ZERO}, {@code ONE} and {@code TWO} then match exactly 0, 1
   *     and 2, as in a choice of gender
   * @param cases the texts that are tried before the variants
   * @param variants the text for each plural category; always contains {@code OTHER}
   */
  record Plural(
      int argument,
      ArgumentStyle style,
      String name,
      boolean numbered,
      TextSpan span,
      boolean matchesExactNumbers,
      List<Case> cases,
      Map<PluralCategory, Text> variants)
      implements ArgumentUse {
    /** Returns the texts of all cases and variants. */
    public List<Text> texts() {
      List<Text> texts = new ArrayList<>();
      cases.forEach(each -> texts.add(each.text()));
      texts.addAll(variants.values());
      return texts;
    }

    /**
     * Returns whether a number has a text of its own, regardless of its category.
     *
     * @param count the number as the plural rules see it, after the offset is subtracted
     */
    public boolean hasExactCase(int count) {
      String selector = Case.exactSelector(count + style.offset());
      return (count == 0
              && style.hasExplicitZeroVariant()
              && variants.containsKey(PluralCategory.ZERO))
          || cases.stream().anyMatch(each -> each.selector().equals(selector));
    }

    /** Returns a copy with {@code transform} applied to the text of every case and variant. */
    public Plural mapTexts(UnaryOperator<Text> transform) {
      return mapTexts(argument, transform);
    }

    public Plural mapTexts(int newArgument, UnaryOperator<Text> transform) {
      Map<PluralCategory, Text> newVariants = new EnumMap<>(PluralCategory.class);
      variants.forEach((category, text) -> newVariants.put(category, transform.apply(text)));
      List<Case> newCases =
          cases.stream()
              .map(each -> new Case(each.selector(), transform.apply(each.text())))
              .toList();
      return new Plural(
          newArgument, style, name, numbered, span, matchesExactNumbers, newCases, newVariants);
    }

    public Text other() {
      return Objects.requireNonNull(variants.get(PluralCategory.OTHER));
    }
  }

  /**
   * A text and the selector that chooses it, such as {@code =1.0} or {@code female}. The selector
   * has the form that docs/contributing/table-format.md describes.
   */
  record Case(String selector, Text text) {
    public static String exactSelector(double number) {
      return "=" + number;
    }
  }
}
