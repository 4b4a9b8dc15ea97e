package dev.l10ngen.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The locales and tables of one generated class, which has it as {@code TRANSLATIONS}. */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class Translations {
  private final Texts texts;
  private final List<String> tags;
  private volatile @Nullable List<Locale> locales;
  private volatile @Nullable KeyIndex keyIndex;

  Translations(Texts texts, List<String> tags) {
    this.texts = texts;
    this.tags = tags;
  }

  /**
   * Lists the locales that have texts.
   *
   * @return an unmodifiable set, with the base locale first
   */
  public Set<Locale> locales() {
    return Collections.unmodifiableSet(new LinkedHashSet<>(localeList()));
  }

  /**
   * Names the locale whose texts are shown when no other suits the reader.
   *
   * @return the base locale
   */
  public Locale baseLocale() {
    return localeList().get(0);
  }

  /**
   * Chooses the locale for an HTTP request.
   *
   * @param acceptLanguage the value of its {@code Accept-Language} header, such as {@code "de-CH,
   *     en;q=0.8"}, or null when it has none
   * @return one of {@link #locales()}: the base when the header is absent or malformed, or names no
   *     language that has texts
   */
  public Locale bestLocale(@Nullable String acceptLanguage) {
    return localeList()
        .get(
            acceptLanguage == null ? 0 : new AcceptLanguageMatcher(acceptLanguage, tags).bestIndex);
  }

  /**
   * Chooses as {@link #bestLocale} does, but keeps the reader's region, which numbers and dates
   * follow.
   *
   * @param acceptLanguage the value of an {@code Accept-Language} header, or null
   * @return a locale that gets the best texts: {@code de-CH} where {@code bestLocale} gives {@code
   *     de}
   */
  public Locale bestLocaleWithRegion(@Nullable String acceptLanguage) {
    AcceptLanguageMatcher answer =
        new AcceptLanguageMatcher(acceptLanguage == null ? "" : acceptLanguage, tags);
    return Locale.forLanguageTag(answer.bestTagWithRegion());
  }

  /**
   * Lists the tables.
   *
   * @return an unmodifiable list, by name
   */
  public List<Table> tables() {
    return Collections.unmodifiableList(new ArrayList<>(keyIndex().tables.values()));
  }

  /**
   * Gives a table, for keys that are known only at run time.
   *
   * @param name the name of its files without the extension, such as {@code "Localizable"}
   * @return the table
   * @throws IllegalArgumentException if the class was generated from no such table
   */
  public Table table(String name) {
    Map<String, Table> tables = keyIndex().tables;
    Table table = tables.get(name);
    if (table == null) {
      throw new IllegalArgumentException(
          "There is no table \"" + name + "\". The tables are " + tables.keySet() + ".");
    }
    return table;
  }

  KeyIndex keyIndex() {
    KeyIndex known = keyIndex;
    return known != null ? known : loadKeyIndex();
  }

  private synchronized KeyIndex loadKeyIndex() {
    KeyIndex known = keyIndex;
    if (known == null) {
      known = new KeyIndex(texts);
      keyIndex = known;
    }
    return known;
  }

  private List<Locale> localeList() {
    List<Locale> known = locales;
    if (known == null) {
      known = new ArrayList<>();
      for (String tag : tags) {
        known.add(Locale.forLanguageTag(tag));
      }
      locales = known;
    }
    return known;
  }
}
