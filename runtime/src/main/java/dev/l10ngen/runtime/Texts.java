package dev.l10ngen.runtime;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Loads, caches and formats the compiled texts of one generated class.
 *
 * <p><b>For generated code only:</b> this class assumes that indexes and arguments come from the
 * same build as the table files. Applications use the generated accessors, or {@link Translations}.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class Texts {
  // A server may see any number of locales, so the cache evicts entries instead of growing.
  private static final int CACHE_SIZE = 512;
  private static final int MAX_PROBES = 8;

  private final Class<?> owner;
  private final String className;
  private final long fingerprint;
  private final TableFileChooser chooser;
  private final Translations translations;
  // The cache needs no lock: an entry is safe to use as soon as it is visible, and a lost entry is
  // created again.
  private final @Nullable LocalizedTexts[] cache = new LocalizedTexts[CACHE_SIZE];
  private final Map<String, LocaleFile> filesByName = new HashMap<>();
  private int evictionCount;

  private Texts(Class<?> owner, String className, long fingerprint, TableFileChooser chooser) {
    this.owner = owner;
    this.className = className;
    this.fingerprint = fingerprint;
    this.chooser = chooser;
    translations = new Translations(this, chooser);
  }

  /**
   * Creates the texts of a generated class. No table file is read until a text is requested.
   *
   * @param owner the generated class, which is used to load the table files as resources
   * @param className the qualified name that the class was generated with
   * @param fingerprint the identifier of the build that wrote the class and its tables
   * @param locales language tags separated by spaces, with the base locale first
   * @return the texts of that class
   */
  public static Texts of(Class<?> owner, String className, long fingerprint, String locales) {
    return new Texts(
        owner,
        className,
        fingerprint,
        new TableFileChooser(split(locales), Collections.emptyList()));
  }

  /**
   * Creates the texts of a class whose tables are all resource bundles. A locale gets the files
   * that {@code ResourceBundle} gives it.
   *
   * @param owner the generated class, which is used to load the table files as resources
   * @param className the qualified name that the class was generated with
   * @param fingerprint the identifier of the build that wrote the class and its tables
   * @param locales the names of the locale files separated by spaces, with the base locale first
   * @param rootLanguages the languages of the root files separated by spaces, with {@code und} for
   *     an unknown one
   * @return the texts of that class
   */
  public static Texts ofBundles(
      Class<?> owner, String className, long fingerprint, String locales, String rootLanguages) {
    return new Texts(
        owner, className, fingerprint, new TableFileChooser(split(locales), split(rootLanguages)));
  }

  private static List<String> split(String words) {
    return Arrays.asList(words.split(" ", -1));
  }

  boolean hasOnlyBundles() {
    return chooser.hasOnlyBundles;
  }

  /**
   * Returns the view of these texts that applications use.
   *
   * @return the same object on every call
   */
  public Translations translations() {
    return translations;
  }

  /**
   * Returns the text of a key that takes no arguments.
   *
   * @param locale the user's locale
   * @param index the index of the key in the table files
   * @return the text
   */
  public String text(Locale locale, int index) {
    return forLocale(locale).text(index);
  }

  /**
   * Returns the items of a key that is a list.
   *
   * @param locale the user's locale
   * @param index the index of the key in the table files
   * @return an unmodifiable list
   */
  public List<String> list(Locale locale, int index) {
    return forLocale(locale).list(index);
  }

  /**
   * Returns the text of a key with its arguments filled in.
   *
   * @param locale the user's locale
   * @param index the index of the key in the table files
   * @param arguments values of exactly the key's argument types
   * @return the text
   */
  public String format(Locale locale, int index, @Nullable Object... arguments) {
    return forLocale(locale).format(index, arguments);
  }

  /**
   * Returns the text of a key as HTML, with its arguments escaped.
   *
   * @param locale the user's locale
   * @param index the index of the key in the table files
   * @param arguments values of exactly the key's argument types
   * @return the text as HTML
   */
  public String formatHtml(Locale locale, int index, @Nullable Object... arguments) {
    return forLocale(locale).formatHtml(index, arguments);
  }

  /**
   * Creates a message from a key and its arguments, to be formatted later.
   *
   * @param index the index of the key in the table files
   * @param arguments values of exactly the key's argument types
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
    int firstSlot = (hash * 0x9E3779B9) >>> 23;
    LocalizedTexts first = cache[firstSlot];
    return first != null && first.locale.equals(locale) ? first : probeCache(locale, firstSlot);
  }

  private LocalizedTexts probeCache(Locale locale, int firstSlot) {
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      int slot = (firstSlot + probe) % CACHE_SIZE;
      LocalizedTexts entry = cache[slot];
      if (entry == null) {
        return resolveAndCache(slot, locale);
      }
      if (entry.locale.equals(locale)) {
        return entry;
      }
    }
    return resolveAndCache(
        (firstSlot + Math.floorMod(evictionCount++, MAX_PROBES)) % CACHE_SIZE, locale);
  }

  private LocalizedTexts resolveAndCache(int slot, Locale locale) {
    LocalizedTexts resolved = new LocalizedTexts(locale, loadFile(chooser.chooseFile(locale)));
    cache[slot] = resolved;
    return resolved;
  }

  private LocaleFile loadFile(String name) {
    synchronized (filesByName) {
      LocaleFile file = filesByName.get(name);
      if (file == null) {
        file = new LocaleFile(openTableFile(name));
        filesByName.put(name, file);
      }
      return file;
    }
  }
}
