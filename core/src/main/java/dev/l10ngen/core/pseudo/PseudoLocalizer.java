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

/** Adds {@code en-XA} and {@code ar-XB}, as Android and browsers name them, made from the base. */
public final class PseudoLocalizer {
  private PseudoLocalizer() {}

  /** A table that has its own files for one of them keeps those. */
  public static StringTable addPseudoLocales(StringTable table) {
    Map<String, Translation> translations = new TreeMap<>();
    for (PseudoLocale disguise : PseudoLocale.values()) {
      translations.put(disguise.languageTag(), translate(table.base(), disguise));
    }
    table.translations().forEach(each -> translations.put(each.locale().toLanguageTag(), each));
    translations.remove(table.base().locale().toLanguageTag());
    return table.withTranslations(table.base(), List.copyOf(translations.values()));
  }

  private static Translation translate(Translation base, PseudoLocale disguise) {
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    for (TableEntry entry : base.entries()) {
      Text text = entry.text();
      if (!entry.hasFlag(TableEntry.EntryFlag.DO_NOT_TRANSLATE)
          && !text.source().text().isEmpty()) {
        List<Segment> segments = new ArrayList<>(transformText(text, disguise).segments());
        if (!entry.hasFlag(TableEntry.EntryFlag.LIST)) {
          segments.add(0, new Segment.Literal(disguise.prefix()));
          segments.add(new Segment.Literal(disguise.suffix(estimateLength(text))));
        }
        text = text.withSegments(segments);
      }
      entries.put(
          entry.key(),
          new TableEntry(entry.key(), entry.position(), text, entry.comments(), entry.flags()));
    }
    return new Translation(Locale.forLanguageTag(disguise.languageTag()), base.files(), entries);
  }

  private static Text transformText(Text text, PseudoLocale disguise) {
    // Markup can hold a placeholder, so it is looked for in the text as a whole.
    StringBuilder whole = new StringBuilder();
    text.segments()
        .forEach(
            each -> whole.append(each instanceof Segment.Literal literal ? literal.text() : "%"));
    MarkupAwareText markup = new MarkupAwareText(whole.toString());
    List<Segment> segments = new ArrayList<>();
    int at = 0;
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Literal literal) {
        segments.add(
            new Segment.Literal(
                markup.transformWords(at, at + literal.text().length(), disguise::transformWord)));
        at += literal.text().length();
      } else {
        segments.add(
            segment instanceof Segment.Plural plural
                ? plural.mapTexts(variant -> transformText(variant, disguise))
                : segment);
        at++;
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
