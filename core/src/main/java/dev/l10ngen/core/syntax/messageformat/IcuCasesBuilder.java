package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.TextSpan;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Collects the cases of an ICU {@code plural}, {@code selectordinal} or {@code select}. */
final class IcuCasesBuilder {
  private final MessagePatternStyle.Kind kind;
  private final Map<String, Text> byExactValue = new LinkedHashMap<>();
  private final Map<String, Text> byKeyword = new LinkedHashMap<>();

  IcuCasesBuilder(MessagePatternStyle.Kind kind) {
    this.kind = kind;
  }

  /** Adds a case. If a selector is repeated, its first text is kept. */
  void add(String selector, Text text) {
    (selector.startsWith("=") ? byExactValue : byKeyword).putIfAbsent(selector, text);
  }

  /** Returns the cases as a segment, or empty if the required "other" case is missing. */
  Optional<Segment.Plural> toSegment(int argument, String name, double offset, TextSpan span) {
    Text other = byKeyword.get(PluralCategory.OTHER.keyword());
    if (other == null) {
      return Optional.empty();
    }
    boolean isCardinal = kind == MessagePatternStyle.Kind.PLURAL;
    List<Segment.Case> cases = new ArrayList<>();
    Map<PluralCategory, Text> variants = new EnumMap<>(PluralCategory.class);
    byExactValue.forEach((selector, text) -> cases.add(new Segment.Case(selector, text)));
    byKeyword.forEach(
        (keyword, text) ->
            PluralCategory.of(keyword)
                .filter(category -> isCardinal || category == PluralCategory.OTHER)
                .ifPresentOrElse(
                    category -> variants.put(category, text),
                    () -> cases.add(new Segment.Case(keyword, text))));
    MessagePatternStyle style =
        new MessagePatternStyle(kind, "", findNumberOptions(other, argument).withOffset(offset));
    return Optional.of(
        new Segment.Plural(argument, style, name, true, span, !isCardinal, cases, variants));
  }

  /**
   * Returns the options of the first placeholder that shows the argument in the "other" case. The
   * digits shown there decide the plural category, which can differ between "1" and "1.0".
   */
  private static MessagePatternStyle.NumberOptions findNumberOptions(Text other, int argument) {
    for (Segment segment : other.segments()) {
      if (segment instanceof Segment.Placeholder placeholder
          && placeholder.argument() == argument
          && placeholder.style() instanceof MessagePatternStyle style) {
        return style.numberOptions();
      }
    }
    return MessagePatternStyle.NumberOptions.DEFAULT;
  }
}
