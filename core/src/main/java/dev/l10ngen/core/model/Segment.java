package dev.l10ngen.core.model;

import dev.l10ngen.core.locale.PluralCategory;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** One piece of a text. Arguments are counted from 1, over the whole entry. */
public sealed interface Segment {
  /** A segment that is the same whatever the arguments are. */
  sealed interface FixedText extends Segment {
    String text();
  }

  /** Text shown as it is, with the escapes of its syntax read. */
  record Literal(String text) implements FixedText {}

  /** A sign that could start a placeholder but starts none, as in "50% off". */
  record StrayMarker(TextSpan span) implements FixedText {
    @Override
    public String text() {
      return span.text();
    }
  }

  /** Ends an item of a list. Where the list is shown as one text, each item is a line. */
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

    /** What the file calls the argument, or "" when it does not. */
    String name();

    /** Whether the file says which argument it is, rather than leaving that to the order. */
    boolean numbered();

    TextSpan span();
  }

  /** Shows an argument. */
  record Placeholder(
      int argument, ArgumentStyle style, String name, boolean numbered, TextSpan span)
      implements ArgumentUse {}

  /**
   * Shows one of several texts, chosen by an argument.
   *
   * @param style how the number is shown, since the digits shown decide the category
   * @param matchesExactNumbers whether something else than the language's rules for counts chooses.
   *     {@code ZERO}, {@code ONE} and {@code TWO} then stand for just those numbers, as in a choice
   *     of gender
   * @param cases are tried before the variants
   * @param variants always has {@code OTHER}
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
    /** Every text that it can show. */
    public List<Text> texts() {
      List<Text> texts = new ArrayList<>();
      cases.forEach(each -> texts.add(each.text()));
      texts.addAll(variants.values());
      return texts;
    }

    /** Whether the number that the rules see as {@code count} has a text of its own. */
    public boolean hasExactCase(int count) {
      String selector = Case.exactSelector(count + style.offset());
      return (count == 0
              && style.hasExplicitZeroVariant()
              && variants.containsKey(PluralCategory.ZERO))
          || cases.stream().anyMatch(each -> each.selector().equals(selector));
    }

    /** The same choice, among these texts changed. */
    public Plural mapTexts(UnaryOperator<Text> change) {
      Map<PluralCategory, Text> changed = new EnumMap<>(PluralCategory.class);
      variants.forEach((category, text) -> changed.put(category, change.apply(text)));
      List<Case> others =
          cases.stream().map(each -> new Case(each.selector(), change.apply(each.text()))).toList();
      return new Plural(
          argument, style, name, numbered, span, matchesExactNumbers, others, changed);
    }

    public Text other() {
      return Objects.requireNonNull(variants.get(PluralCategory.OTHER));
    }
  }

  /** A text for what a selector says, which is as docs/table-format.md stores it. */
  record Case(String selector, Text text) {
    public static String exactSelector(double number) {
      return "=" + number;
    }
  }
}
