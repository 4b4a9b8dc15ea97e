package dev.l10ngen.processor.kinds.strings.compile;

import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.locale.PluralCategory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Writes texts in their stored form. Their plurals follow the rules of {@code language}, unless
 * they follow those of the {@code reader}.
 */
record TextWriter(Locale language, Locale reader) {
  /** The rules of Welsh give 0, 1 and 2 a category each, and no other number those. */
  private static final String EXACT_NUMBERS = "cy";

  static boolean needsVersion2(Text text) {
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.ItemEnd
          || (segment instanceof Segment.Use use && use.style().pattern().isPresent())) {
        return true;
      }
    }
    return false;
  }

  void write(Text text, TableBytes out) {
    List<Segment> segments = text.segments();
    if (segments.size() == 1 && segments.get(0) instanceof Segment.Literal literal) {
      out.number(0).string(literal.text());
    } else if (slotCount(text) == 0) {
      out.number(0)
          .string(segments.stream().map(TextWriter::literal).collect(Collectors.joining()));
    } else {
      TableBytes template = new TableBytes();
      template(text, template);
      if (needsVersion2(text)) {
        template.string(text.source().text());
      }
      byte[] bytes = template.toByteArray();
      out.number(bytes.length).bytes(bytes);
    }
  }

  private void template(Text text, TableBytes out) {
    out.number(slotCount(text));
    StringBuilder pending = new StringBuilder();
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Use use) {
        out.string(pending.toString());
        pending.setLength(0);
        slot(use, out);
      } else if (segment instanceof Segment.ItemEnd) {
        out.string(pending.toString()).number('E');
        pending.setLength(0);
      } else {
        pending.append(literal(segment));
      }
    }
    out.string(pending.toString());
  }

  private static int slotCount(Text text) {
    int count = 0;
    for (Segment segment : text.segments()) {
      count += segment instanceof Segment.Use || segment instanceof Segment.ItemEnd ? 1 : 0;
    }
    return count;
  }

  private static String literal(Segment segment) {
    return ((Segment.Fixed) segment).text();
  }

  private void slot(Segment.Use use, TableBytes out) {
    use.style().stored(use.argument()).forEach(out::number);
    Optional<String> pattern = use.style().pattern();
    if (pattern.isPresent()) {
      out.string(pattern.get());
      if (use instanceof Segment.Plural plural) {
        cases(plural, out);
      }
    } else if (use instanceof Segment.Plural plural) {
      variants(plural, out);
    } else {
      out.number(0);
    }
  }

  private void cases(Segment.Plural plural, TableBytes out) {
    List<Segment.Case> cases = new ArrayList<>(plural.cases());
    plural.variants().entrySet().stream()
        .filter(variant -> variant.getKey() != PluralCategory.OTHER)
        .forEach(it -> cases.add(new Segment.Case(it.getKey().keyword(), it.getValue())));
    out.string((plural.style().followsReader() ? reader : language).toLanguageTag())
        .number(cases.size());
    cases.forEach(each -> template(each.text(), out.string(each.selector())));
    template(plural.other(), out);
  }

  private void variants(Segment.Plural plural, TableBytes out) {
    int categories = 0;
    List<Text> variants = new ArrayList<>(List.of(plural.other()));
    int bit = 1;
    for (PluralCategory category : PluralCategory.values()) {
      Text variant = plural.variants().get(category);
      if (variant != null) {
        categories |= bit;
        if (category != PluralCategory.OTHER) {
          variants.add(variant);
        }
      }
      bit <<= 1;
    }
    out.number(categories).string(plural.exact() ? EXACT_NUMBERS : language.toLanguageTag());
    variants.forEach(variant -> template(variant, out));
  }
}
