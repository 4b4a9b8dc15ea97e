package dev.l10ngen.runtime;

import dev.l10ngen.runtime.cldr.LocaleId;
import dev.l10ngen.runtime.cldr.LocaleMatcher;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The compiled texts of one generated class. <b>For generated code only:</b> it trusts that indexes
 * and arguments are those of the build that wrote the tables. Apps use the generated accessors, or
 * {@link Translations}.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class Texts {
  // A server may see any number of locales, so the cache forgets some rather than grow.
  private static final int CACHE_SIZE = 512;
  private static final int PROBES = 8;

  private final Class<?> owner;
  private final String className;
  private final long fingerprint;
  private final List<String> tags;

  // The table for readers of no known language: a bundle's root file, where that is not the base.
  private final String lastResort;
  private final Translations translations;
  // Read and written without a lock: an entry is whole once seen, and a lost one is made again.
  private final @Nullable Localization[] cache = new Localization[CACHE_SIZE];
  private final Map<String, Object[]> loaded = new HashMap<>();
  private int evictions;

  private Texts(Class<?> owner, String className, long fingerprint, List<String> tags) {
    this.owner = owner;
    this.className = className;
    this.fingerprint = fingerprint;
    boolean rooted = tags.size() > 1 && tags.get(tags.size() - 1).equals("und");
    this.tags = rooted ? tags.subList(0, tags.size() - 1) : tags;
    lastResort = rooted ? "und" : tags.get(0);
    translations = new Translations(this, this.tags);
  }

  /**
   * Names the tables of a generated class. None is read until a text is asked for.
   *
   * @param owner the generated class, through which the tables are found
   * @param className its qualified name when it was generated
   * @param fingerprint identifies the build that wrote the class and its tables
   * @param locales language tags with a space between them, the base first
   * @return the texts of that class
   */
  public static Texts of(Class<?> owner, String className, long fingerprint, String locales) {
    return new Texts(owner, className, fingerprint, Arrays.asList(locales.split(" ", -1)));
  }

  /**
   * Gives the view of these texts that apps use.
   *
   * @return the same object on every call
   */
  public Translations translations() {
    return translations;
  }

  /**
   * Gives the text of a key that takes no arguments.
   *
   * @param locale the reader's locale
   * @param index the key's place in the tables
   * @return the text
   */
  public String text(Locale locale, int index) {
    return localization(locale).text(index);
  }

  /**
   * Gives the items of a key that is a list.
   *
   * @param locale the reader's locale
   * @param index the key's place in the tables
   * @return an unmodifiable list
   */
  public List<String> list(Locale locale, int index) {
    return localization(locale).list(index);
  }

  /**
   * Gives the text of a key with its arguments filled in.
   *
   * @param locale the reader's locale
   * @param index the key's place in the tables
   * @param arguments of exactly the key's types
   * @return the text
   */
  public String format(Locale locale, int index, @Nullable Object... arguments) {
    return localization(locale).format(index, arguments);
  }

  /**
   * Keeps a key and its arguments, to be formatted later.
   *
   * @param index the key's place in the tables
   * @param arguments of exactly the key's types
   * @return the message
   */
  public Message message(int index, @Nullable Object... arguments) {
    return new Message(this, index, arguments);
  }

  Cursor open(String name) {
    return TableFile.open(owner, className, fingerprint, name);
  }

  Localization localization(Locale locale) {
    int hash = Objects.requireNonNull(locale, "locale").hashCode();
    int home = (hash * 0x9E3779B9) >>> 23;
    Localization first = cache[home];
    return first != null && first.locale.equals(locale) ? first : search(locale, home);
  }

  private Localization search(Locale locale, int home) {
    for (int probe = 0; probe < PROBES; probe++) {
      int slot = (home + probe) % CACHE_SIZE;
      Localization entry = cache[slot];
      if (entry == null) {
        return resolveInto(slot, locale);
      }
      if (entry.locale.equals(locale)) {
        return entry;
      }
    }
    return resolveInto((home + Math.floorMod(evictions++, PROBES)) % CACHE_SIZE, locale);
  }

  private Localization resolveInto(int slot, Locale locale) {
    int best = new LocaleMatcher(tags).best(LocaleId.of(locale));
    String tag = best == LocaleMatcher.NONE ? lastResort : tags.get(best);
    Localization resolved = new Localization(locale, load(tag), TableFile.path(className, tag));
    cache[slot] = resolved;
    return resolved;
  }

  private Object[] load(String tag) {
    synchronized (loaded) {
      Object[] texts = loaded.get(tag);
      if (texts == null) {
        texts = Localization.readTexts(open(tag));
        loaded.put(tag, texts);
      }
      return texts;
    }
  }
}
