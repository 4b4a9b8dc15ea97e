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

/** Gathers the texts of a {@code plural}, {@code selectordinal} or {@code select}. */
final class IcuCasesBuilder {
  private final MessagePatternStyle.Kind kind;
  private final Map<String, Text> byExactValue = new LinkedHashMap<>();
  private final Map<String, Text> byKeyword = new LinkedHashMap<>();

  IcuCasesBuilder(MessagePatternStyle.Kind kind) {
    this.kind = kind;
  }

  /** Of two texts for one selector, the first counts. */
  void add(String selector, Text text) {
    (selector.startsWith("=") ? byExactValue : byKeyword).putIfAbsent(selector, text);
  }

  /** Empty without "other". */
  Optional<Segment.Plural> toSegment(int argument, String name, double offset, TextSpan span) {
    Text other = byKeyword.get(PluralCategory.OTHER.keyword());
    if (other == null) {
      return Optional.empty();
    }
    boolean byGrammar = kind == MessagePatternStyle.Kind.PLURAL;
    List<Segment.Case> cases = new ArrayList<>();
    Map<PluralCategory, Text> variants = new EnumMap<>(PluralCategory.class);
    byExactValue.forEach((selector, text) -> cases.add(new Segment.Case(selector, text)));
    byKeyword.forEach(
        (keyword, text) ->
            PluralCategory.of(keyword)
                .filter(category -> byGrammar || category == PluralCategory.OTHER)
                .ifPresentOrElse(
                    category -> variants.put(category, text),
                    () -> cases.add(new Segment.Case(keyword, text))));
    MessagePatternStyle style =
        new MessagePatternStyle(kind, "", findNumberOptions(other, argument).withOffset(offset));
    return Optional.of(
        new Segment.Plural(argument, style, name, true, span, !byGrammar, cases, variants));
  }

  /** The digits that "other" first shows of the number decide its category. */
  private static MessagePatternStyle.NumberOptions findNumberOptions(Text other, int argument) {
    for (Segment segment : other.segments()) {
      if (segment instanceof Segment.Placeholder shown
          && shown.argument() == argument
          && shown.style() instanceof MessagePatternStyle style) {
        return style.numberOptions();
      }
    }
    return MessagePatternStyle.NumberOptions.DEFAULT;
  }
}
