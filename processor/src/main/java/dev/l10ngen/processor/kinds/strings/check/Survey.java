package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import dev.l10ngen.processor.locale.Fallbacks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A table, laid out in one pass for all the checks.
 *
 * @param expected the base entries that every locale should translate
 * @param all every text that could be read, for each device and width, the base's too
 * @param formatted those of them where either side is not plain
 */
public record Survey(
    Table table,
    List<Entry> expected,
    List<Side> sides,
    List<Comparison> all,
    List<Comparison> formatted) {
  /**
   * One translation against the base.
   *
   * @param regional whether it is a variety of the base's language, such as {@code en-GB}
   * @param shared its entries for the expected keys
   * @param lacking the expected entries that it neither has nor inherits
   * @param surplus its entries for keys that the base lacks
   */
  public record Side(
      Translation translation,
      boolean regional,
      List<Comparison> shared,
      List<Entry> lacking,
      List<Entry> surplus) {
    public Locale locale() {
      return translation.locale();
    }
  }

  static Survey of(Table table) {
    Map<String, Entry> expected = new LinkedHashMap<>();
    List<Comparison> all = new ArrayList<>();
    for (Entry entry : table.base().entries()) {
      if (isExpected(entry, table)) {
        expected.put(entry.key(), entry);
      }
      add(new Comparison(table.base().locale(), entry, entry), all);
    }
    List<Side> sides = new ArrayList<>();
    for (Translation translation : table.translations()) {
      sides.add(side(table, translation, expected, all));
    }
    List<Comparison> formatted =
        all.stream().filter(each -> !each.base().isPlain() || !each.entry().isPlain()).toList();
    return new Survey(table, List.copyOf(expected.values()), sides, all, formatted);
  }

  private static void add(Comparison comparison, List<Comparison> all) {
    if (comparison.isKnown() && !comparison.entry().is(Entry.Mark.DERIVED)) {
      all.add(comparison);
      all.addAll(comparison.alternatives());
    }
  }

  private static Side side(
      Table table, Translation translation, Map<String, Entry> expected, List<Comparison> all) {
    List<Comparison> shared = new ArrayList<>(expected.size());
    List<Entry> surplus = new ArrayList<>();
    for (Entry entry : translation.entries()) {
      Entry wanted = expected.get(entry.key());
      Entry base = wanted == null ? table.base().byKey().get(entry.key()) : wanted;
      if (base == null) {
        surplus.add(entry);
        continue;
      }
      Comparison comparison = new Comparison(translation.locale(), base, entry);
      if (wanted != null) {
        shared.add(comparison);
      }
      add(comparison, all);
    }
    List<Translation> parents = parents(table, translation.locale());
    boolean regional = parents.stream().anyMatch(it -> it.locale().equals(table.base().locale()));
    List<Entry> lacking = new ArrayList<>();
    if (!regional && shared.size() < expected.size()) {
      for (Entry entry : expected.values()) {
        if (!translation.has(entry.key()) && !anyHas(parents, entry.key())) {
          lacking.add(entry);
        }
      }
    }
    return new Side(translation, regional, shared, lacking, surplus);
  }

  /** The translations, the base among them, from which a locale inherits. */
  static List<Translation> parents(Table table, Locale locale) {
    Map<Locale, Translation> related = new HashMap<>();
    related.put(table.base().locale(), table.base());
    table.translations().forEach(each -> related.put(each.locale(), each));
    List<Translation> parents = new ArrayList<>();
    table
        .inheritance()
        .parents()
        .of(locale, related.keySet())
        .forEach(parent -> parents.add(related.get(parent)));
    // A base of "en-US" serves "en-GB" as well as one of "en" does.
    if (Fallbacks.nearest(locale, Set.of(table.base().locale())).isPresent()) {
      parents.add(table.base());
    }
    return parents;
  }

  static boolean anyHas(List<Translation> translations, String key) {
    for (Translation translation : translations) {
      if (translation.has(key)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isExpected(Entry entry, Table table) {
    if (entry.is(Entry.Mark.STALE)
        || entry.is(Entry.Mark.DERIVED)
        || entry.is(Entry.Mark.DO_NOT_TRANSLATE)
        || entry.is(Entry.Mark.TEXT_UNKNOWN)) {
      return false;
    }
    if (!entry.is(Entry.Mark.KEY_AS_TEXT)) {
      return !Texts.isBlank(entry.text());
    }
    // With an empty base file only the translations list keys, and each keeps obsolete ones.
    return Texts.hasWords(entry.text())
        && (table.base().files().contains(entry.position().path())
            || 2 * table.translations().stream().filter(it -> it.has(entry.key())).count()
                >= table.translations().size());
  }
}
