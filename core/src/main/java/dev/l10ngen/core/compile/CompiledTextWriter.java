package dev.l10ngen.core.compile;

import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Writes texts in the binary form that docs/contributing/table-format.md describes.
 *
 * @param textLocale the locale that the text is written in, whose plural rules apply by default
 * @param requestedLocale the locale of the table being written, whose plural rules apply instead if
 *     the plural's style asks for that
 */
record CompiledTextWriter(Locale textLocale, Locale requestedLocale) {
  /**
   * The language whose plural rules match exact numbers. Welsh has one category each for 0, 1 and
   * 2, and no other number is in those categories.
   */
  private static final String EXACT_NUMBERS_LANGUAGE = "cy";

  /** Returns whether the text's source is stored too, for callers that format it themselves. */
  private static boolean keepsSource(Text text) {
    return text.segments().stream().anyMatch(Segment.ListItemEnd.class::isInstance)
        || text.argumentUses().stream().anyMatch(it -> it.style().pattern().isPresent());
  }

  void write(Text text, TableOutputBuffer out) {
    List<Segment> segments = text.segments();
    if (segments.size() == 1 && segments.get(0) instanceof Segment.Literal literal) {
      out.writeVarInt(0).writeString(literal.text());
    } else if (countSlots(text) == 0) {
      out.writeVarInt(0).writeString(text.fixedText());
    } else {
      TableOutputBuffer template = new TableOutputBuffer();
      writeTemplate(text, template);
      if (keepsSource(text)) {
        template.writeString(text.source().text());
      }
      byte[] bytes = template.toByteArray();
      out.writeVarInt(bytes.length).writeBytes(bytes);
    }
  }

  private void writeTemplate(Text text, TableOutputBuffer out) {
    out.writeVarInt(countSlots(text));
    StringBuilder pendingText = new StringBuilder();
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.ArgumentUse use) {
        out.writeString(pendingText.toString());
        pendingText.setLength(0);
        writeSlot(use, out);
      } else if (segment instanceof Segment.ListItemEnd) {
        out.writeString(pendingText.toString()).writeVarInt('E');
        pendingText.setLength(0);
      } else {
        pendingText.append(((Segment.FixedText) segment).text());
      }
    }
    out.writeString(pendingText.toString());
  }

  private static int countSlots(Text text) {
    int count = 0;
    for (Segment segment : text.segments()) {
      count +=
          segment instanceof Segment.ArgumentUse || segment instanceof Segment.ListItemEnd ? 1 : 0;
    }
    return count;
  }

  private void writeSlot(Segment.ArgumentUse use, TableOutputBuffer out) {
    use.style().encode(use.argument()).forEach(out::writeVarInt);
    Optional<String> pattern = use.style().pattern();
    if (pattern.isPresent()) {
      out.writeString(pattern.get());
      if (use instanceof Segment.Plural plural) {
        writeCases(plural, out);
      }
    } else if (use instanceof Segment.Plural plural) {
      writeVariants(plural, out);
    } else {
      out.writeVarInt(0);
    }
  }

  private void writeCases(Segment.Plural plural, TableOutputBuffer out) {
    List<Segment.Case> cases = new ArrayList<>(plural.cases());
    plural.variants().entrySet().stream()
        .filter(variant -> variant.getKey() != PluralCategory.OTHER)
        .forEach(it -> cases.add(new Segment.Case(it.getKey().keyword(), it.getValue())));
    out.writeString(
            (plural.style().usesRequestedLocaleRules() ? requestedLocale : textLocale)
                .toLanguageTag())
        .writeVarInt(cases.size());
    cases.forEach(each -> writeTemplate(each.text(), out.writeString(each.selector())));
    writeTemplate(plural.other(), out);
  }

  private void writeVariants(Segment.Plural plural, TableOutputBuffer out) {
    int categoryBits = 0;
    List<Text> variants = new ArrayList<>(List.of(plural.other()));
    int bit = 1;
    for (PluralCategory category : PluralCategory.values()) {
      Text variant = plural.variants().get(category);
      if (variant != null) {
        categoryBits |= bit;
        if (category != PluralCategory.OTHER) {
          variants.add(variant);
        }
      }
      bit <<= 1;
    }
    out.writeVarInt(categoryBits)
        .writeString(
            plural.matchesExactNumbers() ? EXACT_NUMBERS_LANGUAGE : textLocale.toLanguageTag());
    variants.forEach(variant -> writeTemplate(variant, out));
  }
}
