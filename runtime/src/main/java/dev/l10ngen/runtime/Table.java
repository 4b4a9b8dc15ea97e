package dev.l10ngen.runtime;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The texts of one table, such as {@code Localizable}, for keys known only at run time. */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class Table {
  private final Texts texts;
  private final String name;
  private final Map<String, KeySignature> keys;

  Table(Texts texts, String name, Map<String, KeySignature> keys) {
    this.texts = texts;
    this.name = name;
    this.keys = keys;
  }

  /**
   * Names this table.
   *
   * @return the name of its files, without the extension
   */
  public String name() {
    return name;
  }

  /**
   * Lists the keys, which are those of the base locale.
   *
   * @return an unmodifiable set, in sorted order
   */
  public Set<String> keys() {
    return Collections.unmodifiableSet(keys.keySet());
  }

  /**
   * Gives what the key's accessor would give.
   *
   * @param locale the reader's locale
   * @param key one of {@link #keys()}
   * @param arguments as the accessor takes them, except that any {@link Number} serves for a {@code
   *     double}, and for an {@code int} or {@code long} that can hold its value exactly
   * @return the text
   * @throws IllegalArgumentException if there is no such key, or the arguments do not fit it
   */
  public String format(Locale locale, String key, @Nullable Object... arguments) {
    KeySignature found = requireKey(key);
    return texts.format(
        locale, found.index, found.convertArgumentsStrictly(wrapNullVarargs(arguments)));
  }

  /**
   * Gives a text as HTML. Its own tags stay, and its arguments are escaped, in attributes too.
   *
   * @param locale the reader's locale
   * @param key one of {@link #keys()}
   * @param arguments as for {@link #format}
   * @return the markup
   * @throws IllegalArgumentException if there is no such key, or the arguments do not fit it
   */
  public String formatHtml(Locale locale, String key, @Nullable Object... arguments) {
    KeySignature found = requireKey(key);
    return texts
        .forLocale(locale)
        .formatHtml(found.index, found.convertArgumentsStrictly(wrapNullVarargs(arguments)));
  }

  /**
   * Gives a text on the terms of frameworks that expect {@code MessageFormat}. Arguments that the
   * key does not take are ignored, and a missing one is shown as <code>{1}</code>. Without any, the
   * placeholders stay in the text. With any, a text that takes none shows {@code ''} as one
   * apostrophe.
   *
   * @param locale the reader's locale
   * @param key any key
   * @param arguments any values
   * @return the text, or null if there is no such key
   * @throws IllegalArgumentException if the accessor takes a primitive that no argument can give
   */
  public @Nullable String resolve(Locale locale, String key, @Nullable Object... arguments) {
    KeySignature found = keys.get(key);
    if (found == null) {
      return null;
    }
    @Nullable Object[] given = wrapNullVarargs(arguments);
    if (given.length > 0 && !found.hasArguments()) {
      // A validation error always brings arguments, so its text was written as a pattern.
      return texts.format(locale, found.index).replace("''", "'");
    }
    return given.length == 0 && found.hasArguments()
        ? texts.forLocale(locale).toPattern(found.index, found.sampleArguments())
        : texts.format(locale, found.index, found.convertArgumentsLeniently(given));
  }

  /**
   * Gives a view for JavaFX, JSTL and the like. A text that takes arguments has its placeholders.
   *
   * @param locale the reader's locale
   * @return a bundle with every key, and no parent
   */
  public ResourceBundle asResourceBundle(Locale locale) {
    return new TableResourceBundle(this, Objects.requireNonNull(locale, "locale"));
  }

  private KeySignature requireKey(String key) {
    KeySignature found = keys.get(key);
    if (found == null) {
      throw new IllegalArgumentException("There is no key \"" + key + "\" in table " + name + ".");
    }
    return found;
  }

  // A lone null literal arrives as the array itself.
  private static @Nullable Object[] wrapNullVarargs(@Nullable Object @Nullable [] arguments) {
    return arguments == null ? new Object[1] : arguments;
  }

  @Override
  public String toString() {
    return name;
  }
}
