package dev.l10ngen.core.check;

import dev.l10ngen.core.locale.LocaleFallbacks;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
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
 * @param translatableEntries the base entries that every locale should translate
 * @param comparisons every text that could be read, for each device and width, the base's too
 * @param comparisonsWithPlaceholders those of them where either side is not plain
 */
public record TableComparison(
    StringTable table,
    List<TableEntry> translatableEntries,
    List<LocaleComparison> localeComparisons,
    List<EntryComparison> comparisons,
    List<EntryComparison> comparisonsWithPlaceholders) {
  /**
   * One translation against the base.
   *
   * @param isBaseLanguageVariant whether it is a variety of the base's language, such as {@code
   *     en-GB}
   * @param sharedEntries its entries for the expected keys
   * @param missingEntries the expected entries that it neither has nor inherits
   * @param extraEntries its entries for keys that the base lacks
   */
  public record LocaleComparison(
      Translation translation,
      boolean isBaseLanguageVariant,
      List<EntryComparison> sharedEntries,
      List<TableEntry> missingEntries,
      List<TableEntry> extraEntries) {
    public Locale locale() {
      return translation.locale();
    }
  }

  static TableComparison of(StringTable table) {
    Map<String, TableEntry> expected = new LinkedHashMap<>();
    List<EntryComparison> all = new ArrayList<>();
    for (TableEntry entry : table.base().entries()) {
      if (isTranslatable(entry, table)) {
        expected.put(entry.key(), entry);
      }
      addIfCheckable(new EntryComparison(table.base().locale(), entry, entry), all);
    }
    List<LocaleComparison> sides = new ArrayList<>();
    for (Translation translation : table.translations()) {
      sides.add(compareLocale(table, translation, expected, all));
    }
    List<EntryComparison> formatted =
        all.stream().filter(each -> !each.base().isPlain() || !each.entry().isPlain()).toList();
    return new TableComparison(table, List.copyOf(expected.values()), sides, all, formatted);
  }

  private static void addIfCheckable(EntryComparison comparison, List<EntryComparison> all) {
    if (comparison.areTextsKnown() && !comparison.entry().hasFlag(TableEntry.EntryFlag.DERIVED)) {
      all.add(comparison);
      all.addAll(comparison.alternatives());
    }
  }

  private static LocaleComparison compareLocale(
      StringTable table,
      Translation translation,
      Map<String, TableEntry> expected,
      List<EntryComparison> all) {
    List<EntryComparison> shared = new ArrayList<>(expected.size());
    List<TableEntry> surplus = new ArrayList<>();
    for (TableEntry entry : translation.entries()) {
      TableEntry wanted = expected.get(entry.key());
      TableEntry base = wanted == null ? table.base().entriesByKey().get(entry.key()) : wanted;
      if (base == null) {
        surplus.add(entry);
        continue;
      }
      EntryComparison comparison = new EntryComparison(translation.locale(), base, entry);
      if (wanted != null) {
        shared.add(comparison);
      }
      addIfCheckable(comparison, all);
    }
    List<Translation> parents = parentTranslations(table, translation.locale());
    boolean regional = parents.stream().anyMatch(it -> it.locale().equals(table.base().locale()));
    List<TableEntry> lacking = new ArrayList<>();
    if (!regional && shared.size() < expected.size()) {
      for (TableEntry entry : expected.values()) {
        if (!translation.hasKey(entry.key()) && !anyHasKey(parents, entry.key())) {
          lacking.add(entry);
        }
      }
    }
    return new LocaleComparison(translation, regional, shared, lacking, surplus);
  }

  /** The translations, the base among them, from which a locale inherits. */
  static List<Translation> parentTranslations(StringTable table, Locale locale) {
    Map<Locale, Translation> related = new HashMap<>();
    related.put(table.base().locale(), table.base());
    table.translations().forEach(each -> related.put(each.locale(), each));
    List<Translation> parents = new ArrayList<>();
    table
        .inheritance()
        .parentResolver()
        .parentsOf(locale, related.keySet())
        .forEach(parent -> parents.add(related.get(parent)));
    // A base of "en-US" serves "en-GB" as well as one of "en" does.
    if (LocaleFallbacks.findBestMatch(locale, Set.of(table.base().locale())).isPresent()) {
      parents.add(table.base());
    }
    return parents;
  }

  static boolean anyHasKey(List<Translation> translations, String key) {
    for (Translation translation : translations) {
      if (translation.hasKey(key)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isTranslatable(TableEntry entry, StringTable table) {
    if (entry.hasFlag(TableEntry.EntryFlag.STALE)
        || entry.hasFlag(TableEntry.EntryFlag.DERIVED)
        || entry.hasFlag(TableEntry.EntryFlag.DO_NOT_TRANSLATE)
        || entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN)) {
      return false;
    }
    if (!entry.hasFlag(TableEntry.EntryFlag.KEY_AS_TEXT)) {
      return !TextQueries.isBlank(entry.text());
    }
    // With an empty base file only the translations list keys, and each keeps obsolete ones.
    return TextQueries.hasWords(entry.text())
        && (table.base().files().contains(entry.position().path())
            || 2 * table.translations().stream().filter(it -> it.hasKey(entry.key())).count()
                >= table.translations().size());
  }
}
