package dev.l10ngen.runtime;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Loads, caches and formats the compiled texts of one generated class.
 *
 * <p><b>For generated code only:</b> this class assumes that indexes and arguments come from the
 * same build as the table files. Applications use the generated accessors, or {@link Translations}.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class Texts {
  final String className;
  private final Class<?> owner;
  private final long fingerprint;
  private final boolean hasSchema;
  private final Translations translations;
  private final CompiledView compiled;
  private volatile TextView installed;

  // The cache stays null until a scope is used, so that an app without scopes never looks for one.
  private volatile @Nullable ScopedLookup @Nullable [] scopeCache;

  private Texts(
      Class<?> owner, String className, long fingerprint, @Nullable TableFileChooser chooser) {
    this.owner = owner;
    this.className = className;
    this.fingerprint = fingerprint;
    hasSchema = chooser == null;
    translations = new Translations(this);
    compiled = new CompiledView(this, chooser);
    installed = compiled;
  }

  /**
   * Creates the texts of a generated class. No table file is read until a text is requested.
   *
   * @param owner the generated class, which is used to load the table files as resources
   * @param className the qualified name that the class was generated with
   * @param fingerprint the hash of the keys and signatures, which the tables must have too
   * @return the texts of that class
   */
  public static Texts of(Class<?> owner, String className, long fingerprint) {
    return new Texts(owner, className, fingerprint, null);
  }

  /**
   * Creates the texts of a class that lists its own locales, as those of releases 0.1.0 and 0.2.0
   * do.
   *
   * @param owner the generated class, which is used to load the table files as resources
   * @param className the qualified name that the class was generated with
   * @param fingerprint the identifier of the build that wrote the class and its tables
   * @param locales language tags separated by spaces, with the base locale first
   * @return the texts of that class
   */
  public static Texts of(Class<?> owner, String className, long fingerprint, String locales) {
    List<String> tags = Arrays.asList(locales.split(" ", -1));
    return new Texts(
        owner, className, fingerprint, new TableFileChooser(tags, Collections.emptyList()));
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
    // This repeats forLocale, because a scope's cache entry has the quickest way to a plain text.
    @Nullable ScopedLookup[] cache = scopeCache;
    ScopedLookup scoped = cache == null ? null : ScopedLookup.find(cache, locale);
    return scoped != null ? scoped.text(index) : findUncached(cache, locale).text(index);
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

  byte[] readSchema() {
    if (!hasSchema) {
      throw new IllegalStateException(
          "The texts of "
              + className
              + " cannot be overridden, because the class was generated by L10nGen 0.2.0 or earlier. Compile it again with the current processor.");
    }
    return openTableFile("schema").readRemainingBytes();
  }

  synchronized void install(@Nullable TextLayer layer) {
    TextView view =
        layer == null ? compiled : new LayeredView(layer, compiled, /* isInstalled= */ true);
    if (scopeCache == null) {
      installed = view;
      return;
    }
    // Nothing is cached while the view changes, or a thread could get old texts after new ones.
    scopeCache = ScopedLookup.DISABLED_CACHE;
    installed = view;
    scopeCache = ScopedLookup.newCache();
  }

  void enableScopes() {
    if (scopeCache == null) {
      createScopeCache();
    }
  }

  // The lock keeps this from running during install. Two callers only replace the cache twice.
  private synchronized void createScopeCache() {
    scopeCache = ScopedLookup.newCache();
  }

  /** Returns the texts that this thread sees now. */
  TextView view() {
    ThreadScope scope = scopeCache == null ? null : ThreadScope.current();
    return scope == null ? installed : scope.applyTo(this, installed);
  }

  TextLookup forLocale(Locale locale) {
    @Nullable ScopedLookup[] cache = scopeCache;
    ScopedLookup scoped = cache == null ? null : ScopedLookup.find(cache, locale);
    return scoped != null ? scoped.lookup : findUncached(cache, locale);
  }

  // The cache must be read before the installed view, or replaced texts could enter a new cache.
  private TextLookup findUncached(@Nullable ScopedLookup @Nullable [] cache, Locale locale) {
    if (cache != null) {
      ThreadScope scope = ThreadScope.current();
      if (scope != null) {
        return scope.findAndCache(cache, this, installed, locale);
      }
    }
    return installed.forLocale(locale);
  }
}
