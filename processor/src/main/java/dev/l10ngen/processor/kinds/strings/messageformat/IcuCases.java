package dev.l10ngen.processor.kinds.strings.messageformat;

import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Span;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.locale.PluralCategory;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gathers the texts of a {@code plural}, {@code selectordinal} or {@code select}. */
final class IcuCases {
  private final PatternStyle.Kind kind;
  private final Map<String, Text> exact = new LinkedHashMap<>();
  private final Map<String, Text> byKeyword = new LinkedHashMap<>();

  IcuCases(PatternStyle.Kind kind) {
    this.kind = kind;
  }

  /** Of two texts for one selector, the first counts. */
  void add(String selector, Text text) {
    (selector.startsWith("=") ? exact : byKeyword).putIfAbsent(selector, text);
  }

  /** Empty without "other". */
  Optional<Segment.Plural> toSegment(int argument, String name, double offset, Span span) {
    Text other = byKeyword.get(PluralCategory.OTHER.keyword());
    if (other == null) {
      return Optional.empty();
    }
    boolean byGrammar = kind == PatternStyle.Kind.PLURAL;
    List<Segment.Case> cases = new ArrayList<>();
    Map<PluralCategory, Text> variants = new EnumMap<>(PluralCategory.class);
    exact.forEach((selector, text) -> cases.add(new Segment.Case(selector, text)));
    byKeyword.forEach(
        (keyword, text) ->
            PluralCategory.of(keyword)
                .filter(category -> byGrammar || category == PluralCategory.OTHER)
                .ifPresentOrElse(
                    category -> variants.put(category, text),
                    () -> cases.add(new Segment.Case(keyword, text))));
    PatternStyle style = new PatternStyle(kind, "", digitsIn(other, argument).less(offset));
    return Optional.of(
        new Segment.Plural(argument, style, name, true, span, !byGrammar, cases, variants));
  }

  /** The digits that "other" first shows of the number decide its category. */
  private static PatternStyle.Digits digitsIn(Text other, int argument) {
    for (Segment segment : other.segments()) {
      if (segment instanceof Segment.Placeholder shown
          && shown.argument() == argument
          && shown.style() instanceof PatternStyle style) {
        return style.digits();
      }
    }
    return PatternStyle.Digits.USUAL;
  }
}
