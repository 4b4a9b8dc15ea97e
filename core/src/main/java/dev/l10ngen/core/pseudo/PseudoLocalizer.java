package dev.l10ngen.core.pseudo;

import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.Translation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Derives the pseudo-locales {@code en-XA} and {@code ar-XB} from a table's base texts. Android and
 * browsers use the same tags.
 */
public final class PseudoLocalizer {
  private PseudoLocalizer() {}

  /**
   * Returns the table with both pseudo-locales. If the table has its own files for one of them,
   * those are used instead.
   */
  public static StringTable addPseudoLocales(StringTable table) {
    Map<String, Translation> translations = new TreeMap<>();
    for (PseudoLocale pseudoLocale : PseudoLocale.values()) {
      translations.put(pseudoLocale.languageTag(), translate(table.base(), pseudoLocale));
    }
    table.translations().forEach(it -> translations.put(it.locale().toLanguageTag(), it));
    translations.remove(table.base().locale().toLanguageTag());
    return table.withTranslations(table.base(), List.copyOf(translations.values()));
  }

  private static Translation translate(Translation base, PseudoLocale pseudoLocale) {
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    for (TableEntry entry : base.entries()) {
      Text text = entry.text();
      if (!entry.hasFlag(TableEntry.EntryFlag.DO_NOT_TRANSLATE)
          && !text.source().text().isEmpty()) {
        List<Segment> segments = new ArrayList<>(transformText(text, pseudoLocale).segments());
        if (!entry.hasFlag(TableEntry.EntryFlag.LIST)) {
          segments.add(0, new Segment.Literal(pseudoLocale.prefix()));
          segments.add(new Segment.Literal(pseudoLocale.suffix(estimateLength(text))));
        }
        text = text.withSegments(segments);
      }
      entries.put(
          entry.key(),
          new TableEntry(entry.key(), entry.position(), text, entry.comments(), entry.flags())
              .with(TableEntry.EntryFlag.PSEUDO));
    }
    return new Translation(
        Locale.forLanguageTag(pseudoLocale.languageTag()), base.files(), entries);
  }

  private static Text transformText(Text text, PseudoLocale pseudoLocale) {
    // Markup can contain a placeholder, so it is searched for in the whole text, with "%" in place
    // of each segment that is not a literal.
    StringBuilder joined = new StringBuilder();
    text.segments()
        .forEach(it -> joined.append(it instanceof Segment.Literal literal ? literal.text() : "%"));
    MarkupAwareText markup = new MarkupAwareText(joined.toString());
    List<Segment> segments = new ArrayList<>();
    int offset = 0;
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Literal literal) {
        segments.add(
            new Segment.Literal(
                markup.transformWords(
                    offset, offset + literal.text().length(), pseudoLocale::transformWord)));
        offset += literal.text().length();
      } else {
        segments.add(
            segment instanceof Segment.Plural plural
                ? plural.mapTexts(variant -> transformText(variant, pseudoLocale))
                : segment);
        offset++;
      }
    }
    return text.withSegments(segments);
  }

  private static int estimateLength(Text text) {
    int length = 0;
    for (Segment segment : text.segments()) {
      length +=
          segment instanceof Segment.Literal literal
              ? literal.text().length()
              : segment instanceof Segment.Plural plural ? estimateLength(plural.other()) : 1;
    }
    return length;
  }
}
