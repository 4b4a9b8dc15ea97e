package dev.l10ngen.core.compile;

import dev.l10ngen.core.format.TableOrigin;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.StringTable;
import java.util.BitSet;
import java.util.Locale;
import java.util.Map;

/**
 * One table of a {@link ClassSchema}.
 *
 * @param table the table with its base entries, and a translation without entries for each locale
 * @param ownKeys the indexes of the keys that each locale defines rather than inherits, with {@link
 *     Locale#ROOT} for a root file
 */
public record TableSchema(
    StringTable table,
    TableOrigin origin,
    Map<String, IndexedKey> keys,
    Map<Locale, BitSet> ownKeys) {
  public boolean isDefinedIn(Locale locale, IndexedKey key) {
    BitSet own = ownKeys.get(locale);
    return own != null && own.get(key.index());
  }

  /**
   * Returns the locale that overrides count for. Without a root file, the base locale is the root.
   */
  public Locale effectiveLocale(Locale locale) {
    return locale.equals(Locale.ROOT) && !ownKeys.containsKey(locale)
        ? table.base().locale()
        : locale;
  }
}
