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
 * A table's translations paired with its base entries. It is computed once and shared by all
 * checks.
 *
 * @param translatableEntries the base entries that every locale should translate
 * @param comparisons one for every text that could be read, including base texts and the variants
 *     for devices and widths
 * @param comparisonsWithPlaceholders the comparisons in which at least one of the two texts is not
 *     plain
 */
public record TableComparison(
    StringTable table,
    List<TableEntry> translatableEntries,
    List<LocaleComparison> localeComparisons,
    List<EntryComparison> comparisons,
    List<EntryComparison> comparisonsWithPlaceholders) {
  /**
   * One locale's translation compared with the base.
   *
   * @param isBaseLanguageVariant whether the locale is a variant of the base language, such as
   *     {@code en-GB} for {@code en}
   * @param sharedEntries its entries for the translatable keys
   * @param missingEntries the translatable base entries that it neither defines nor inherits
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
    Map<String, TableEntry> translatable = new LinkedHashMap<>();
    List<EntryComparison> comparisons = new ArrayList<>();
    for (TableEntry entry : table.base().entries()) {
      if (isTranslatable(entry, table)) {
        translatable.put(entry.key(), entry);
      }
      addIfCheckable(new EntryComparison(table.base().locale(), entry, entry), comparisons);
    }
    List<LocaleComparison> localeComparisons = new ArrayList<>();
    for (Translation translation : table.translations()) {
      localeComparisons.add(compareLocale(table, translation, translatable, comparisons));
    }
    List<EntryComparison> withPlaceholders =
        comparisons.stream().filter(it -> !it.base().isPlain() || !it.entry().isPlain()).toList();
    return new TableComparison(
        table,
        List.copyOf(translatable.values()),
        localeComparisons,
        comparisons,
        withPlaceholders);
  }

  private static void addIfCheckable(
      EntryComparison comparison, List<EntryComparison> comparisons) {
    if (comparison.areTextsKnown() && !comparison.entry().hasFlag(TableEntry.EntryFlag.DERIVED)) {
      comparisons.add(comparison);
      comparisons.addAll(comparison.alternatives());
    }
  }

  private static LocaleComparison compareLocale(
      StringTable table,
      Translation translation,
      Map<String, TableEntry> translatable,
      List<EntryComparison> comparisons) {
    List<EntryComparison> shared = new ArrayList<>(translatable.size());
    List<TableEntry> extra = new ArrayList<>();
    for (TableEntry entry : translation.entries()) {
      TableEntry translatableBase = translatable.get(entry.key());
      TableEntry base =
          translatableBase == null
              ? table.base().entriesByKey().get(entry.key())
              : translatableBase;
      if (base == null) {
        extra.add(entry);
        continue;
      }
      EntryComparison comparison = new EntryComparison(translation.locale(), base, entry);
      if (translatableBase != null) {
        shared.add(comparison);
      }
      addIfCheckable(comparison, comparisons);
    }
    List<Translation> parents = parentTranslations(table, translation.locale());
    boolean isBaseLanguageVariant =
        parents.stream().anyMatch(it -> it.locale().equals(table.base().locale()));
    List<TableEntry> missing = new ArrayList<>();
    if (!isBaseLanguageVariant && shared.size() < translatable.size()) {
      for (TableEntry entry : translatable.values()) {
        if (!translation.hasKey(entry.key()) && !anyHasKey(parents, entry.key())) {
          missing.add(entry);
        }
      }
    }
    return new LocaleComparison(translation, isBaseLanguageVariant, shared, missing, extra);
  }

  /** Returns the translations that a locale inherits from, which may include the base. */
  static List<Translation> parentTranslations(StringTable table, Locale locale) {
    Map<Locale, Translation> translationsByLocale = new HashMap<>();
    translationsByLocale.put(table.base().locale(), table.base());
    table.translations().forEach(it -> translationsByLocale.put(it.locale(), it));
    List<Translation> parents = new ArrayList<>();
    table
        .inheritance()
        .parentResolver()
        .parentsOf(locale, translationsByLocale.keySet())
        .forEach(parent -> parents.add(translationsByLocale.get(parent)));
    // The locale "en-GB" can use a base of "en-US" just as well as a base of "en".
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
      return !TextQueries.isBlank(entry.text()) && !isSameInEveryLocale(entry, table);
    }
    // If the base file is empty, only the translations list the keys, and each may have obsolete
    // ones. Such a key counts only if at least half of the translations have it.
    return TextQueries.hasWords(entry.text())
        && (table.base().files().contains(entry.position().path())
            || 2 * table.translations().stream().filter(it -> it.hasKey(entry.key())).count()
                >= table.translations().size());
  }

  /** Returns whether a text has no words, as in "/" or "%d%%", and no locale has its own. */
  private static boolean isSameInEveryLocale(TableEntry entry, StringTable table) {
    return !TextQueries.hasWords(entry.text()) && !anyHasKey(table.translations(), entry.key());
  }
}
