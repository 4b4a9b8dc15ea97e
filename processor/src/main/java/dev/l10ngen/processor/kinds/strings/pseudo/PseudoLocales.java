package dev.l10ngen.processor.kinds.strings.pseudo;

import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Adds {@code en-XA} and {@code ar-XB}, as Android and browsers name them, made from the base. */
public final class PseudoLocales {
  private PseudoLocales() {}

  /** A table that has its own files for one of them keeps those. */
  public static Table addTo(Table table) {
    Map<String, Translation> translations = new TreeMap<>();
    for (Disguise disguise : Disguise.values()) {
      translations.put(disguise.tag(), translate(table.base(), disguise));
    }
    table.translations().forEach(each -> translations.put(each.locale().toLanguageTag(), each));
    translations.remove(table.base().locale().toLanguageTag());
    return table.with(table.base(), List.copyOf(translations.values()));
  }

  private static Translation translate(Translation base, Disguise disguise) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Entry entry : base.entries()) {
      Text text = entry.text();
      if (!entry.is(Entry.Mark.DO_NOT_TRANSLATE) && !text.source().text().isEmpty()) {
        List<Segment> segments = new ArrayList<>(rewrite(text, disguise).segments());
        if (!entry.is(Entry.Mark.LIST)) {
          segments.add(0, new Segment.Literal(disguise.opening()));
          segments.add(new Segment.Literal(disguise.closing(length(text))));
        }
        text = text.with(segments);
      }
      entries.put(
          entry.key(),
          new Entry(entry.key(), entry.position(), text, entry.comments(), entry.marks()));
    }
    return new Translation(Locale.forLanguageTag(disguise.tag()), base.files(), entries);
  }

  private static Text rewrite(Text text, Disguise disguise) {
    // Markup can hold a placeholder, so it is looked for in the text as a whole.
    StringBuilder whole = new StringBuilder();
    text.segments()
        .forEach(
            each -> whole.append(each instanceof Segment.Literal literal ? literal.text() : "%"));
    Markup markup = new Markup(whole.toString());
    List<Segment> segments = new ArrayList<>();
    int at = 0;
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Literal literal) {
        segments.add(
            new Segment.Literal(
                markup.changeWords(at, at + literal.text().length(), disguise::word)));
        at += literal.text().length();
      } else {
        segments.add(
            segment instanceof Segment.Plural plural
                ? plural.map(variant -> rewrite(variant, disguise))
                : segment);
        at++;
      }
    }
    return text.with(segments);
  }

  private static int length(Text text) {
    int length = 0;
    for (Segment segment : text.segments()) {
      length +=
          segment instanceof Segment.Literal literal
              ? literal.text().length()
              : segment instanceof Segment.Plural plural ? length(plural.other()) : 1;
    }
    return length;
  }
}
