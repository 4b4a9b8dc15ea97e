package dev.l10ngen.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The locales and tables of one generated class, available as its {@code TRANSLATIONS} constant.
 * Use it to choose a locale for an HTTP request, or to look up keys that are known only at run
 * time.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class Translations {
  final Texts texts;
  private volatile @Nullable KeyIndex keyIndex;

  Translations(Texts texts) {
    this.texts = texts;
  }

  /**
   * Returns the name of the generated class.
   *
   * @return the qualified name that it was generated with, even if a shrinker has renamed it
   */
  public String className() {
    return texts.className;
  }

  /**
   * Returns the locales that have texts, including those that overrides add.
   *
   * @return an unmodifiable set, with the base locale first
   */
  public Set<Locale> locales() {
    return Collections.unmodifiableSet(new LinkedHashSet<>(texts.view().chooser().locales()));
  }

  /**
   * Returns the base locale, whose texts are used when no other locale matches the user's.
   *
   * @return the base locale
   */
  public Locale baseLocale() {
    return texts.view().chooser().locales().get(0);
  }

  /**
   * Returns the best available locale for an HTTP request.
   *
   * @param acceptLanguage the value of the {@code Accept-Language} header, such as {@code "de-CH,
   *     en;q=0.8"}, or null if the request has none
   * @return one of {@link #locales()}. It is the base locale if the header is absent or malformed,
   *     or names no language that has texts
   */
  public Locale bestLocale(@Nullable String acceptLanguage) {
    TableFileChooser chooser = texts.view().chooser();
    return chooser
        .locales()
        .get(
            acceptLanguage == null
                ? 0
                : new AcceptLanguageMatcher(acceptLanguage, chooser).bestIndex);
  }

  /**
   * Returns the best locale as {@link #bestLocale} does, but keeps the user's region, which affects
   * how numbers and dates are formatted.
   *
   * @param acceptLanguage the value of an {@code Accept-Language} header, or null
   * @return a locale that resolves to the best texts, such as {@code de-CH} where {@code
   *     bestLocale} returns {@code de}
   */
  public Locale bestLocaleWithRegion(@Nullable String acceptLanguage) {
    AcceptLanguageMatcher matcher =
        new AcceptLanguageMatcher(
            acceptLanguage == null ? "" : acceptLanguage, texts.view().chooser());
    return Locale.forLanguageTag(matcher.bestTagWithRegion());
  }

  /**
   * Returns all tables of the generated class.
   *
   * @return an unmodifiable list, sorted by name
   */
  public List<Table> tables() {
    return Collections.unmodifiableList(new ArrayList<>(keyIndex().tables.values()));
  }

  /**
   * Returns a table by name, to look up keys that are known only at run time.
   *
   * @param name the name of its files without the extension, such as {@code "Localizable"}
   * @return the table
   * @throws IllegalArgumentException if the generated class has no such table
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
    KeyIndex cached = keyIndex;
    return cached != null ? cached : loadKeyIndex();
  }

  private synchronized KeyIndex loadKeyIndex() {
    KeyIndex cached = keyIndex;
    if (cached == null) {
      cached = new KeyIndex(texts);
      keyIndex = cached;
    }
    return cached;
  }
}
