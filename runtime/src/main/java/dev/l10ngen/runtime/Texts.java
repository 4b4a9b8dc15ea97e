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
  private static final int MAX_PROBES = 8;

  private final Class<?> owner;
  private final String className;
  private final long fingerprint;
  private final List<String> tags;

  // The table for readers of no known language: a bundle's root file, where that is not the base.
  private final String fallbackTag;
  private final Translations translations;
  // Read and written without a lock: an entry is whole once seen, and a lost one is made again.
  private final @Nullable LocalizedTexts[] cache = new LocalizedTexts[CACHE_SIZE];
  private final Map<String, Object[]> textsByTag = new HashMap<>();
  private int evictionCount;

  private Texts(Class<?> owner, String className, long fingerprint, List<String> tags) {
    this.owner = owner;
    this.className = className;
    this.fingerprint = fingerprint;
    boolean rooted = tags.size() > 1 && tags.get(tags.size() - 1).equals("und");
    this.tags = rooted ? tags.subList(0, tags.size() - 1) : tags;
    fallbackTag = rooted ? "und" : tags.get(0);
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
    return forLocale(locale).text(index);
  }

  /**
   * Gives the items of a key that is a list.
   *
   * @param locale the reader's locale
   * @param index the key's place in the tables
   * @return an unmodifiable list
   */
  public List<String> list(Locale locale, int index) {
    return forLocale(locale).list(index);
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
    return forLocale(locale).format(index, arguments);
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

  TableCursor openTableFile(String name) {
    return TableFileLoader.open(owner, className, fingerprint, name);
  }

  LocalizedTexts forLocale(Locale locale) {
    int hash = Objects.requireNonNull(locale, "locale").hashCode();
    int home = (hash * 0x9E3779B9) >>> 23;
    LocalizedTexts first = cache[home];
    return first != null && first.locale.equals(locale) ? first : probeCache(locale, home);
  }

  private LocalizedTexts probeCache(Locale locale, int home) {
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      int slot = (home + probe) % CACHE_SIZE;
      LocalizedTexts entry = cache[slot];
      if (entry == null) {
        return resolveAndCache(slot, locale);
      }
      if (entry.locale.equals(locale)) {
        return entry;
      }
    }
    return resolveAndCache(
        (home + Math.floorMod(evictionCount++, MAX_PROBES)) % CACHE_SIZE, locale);
  }

  private LocalizedTexts resolveAndCache(int slot, Locale locale) {
    int best = new LocaleMatcher(tags).findBestIndex(LocaleId.of(locale));
    String tag = best == LocaleMatcher.NO_MATCH ? fallbackTag : tags.get(best);
    LocalizedTexts resolved =
        new LocalizedTexts(locale, loadTexts(tag), TableFileLoader.resourcePath(className, tag));
    cache[slot] = resolved;
    return resolved;
  }

  private Object[] loadTexts(String tag) {
    synchronized (textsByTag) {
      Object[] texts = textsByTag.get(tag);
      if (texts == null) {
        texts = LocalizedTexts.readTexts(openTableFile(tag));
        textsByTag.put(tag, texts);
      }
      return texts;
    }
  }
}
