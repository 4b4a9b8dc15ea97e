package dev.l10ngen.runtime;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The localized texts of one table, such as {@code Localizable}, looked up by key. Use it for keys
 * that are known only at run time, and the generated accessors for all others.
 *
 * <p>Instances come from {@link Translations#table} and {@link Translations#tables}.
 */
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
   * Returns the name of this table.
   *
   * @return the name of its files, without the extension
   */
  public String name() {
    return name;
  }

  /**
   * Returns the keys of this table, which are defined by the base locale.
   *
   * @return an unmodifiable set, in sorted order
   */
  public Set<String> keys() {
    return Collections.unmodifiableSet(keys.keySet());
  }

  /**
   * Returns the localized text for a key, as the key's generated accessor would.
   *
   * @param locale the user's locale
   * @param key one of {@link #keys()}
   * @param arguments the arguments of the key's accessor. Any {@link Number} is accepted for a
   *     {@code double}, and also for an {@code int} or {@code long} if it converts without loss.
   * @return the localized text
   * @throws IllegalArgumentException if there is no such key, or the arguments do not match it
   */
  public String format(Locale locale, String key, @Nullable Object... arguments) {
    KeySignature signature = requireKey(key);
    return texts.format(
        locale, signature.index, signature.convertArgumentsStrictly(wrapNullVarargs(arguments)));
  }

  /**
   * Returns the localized text for a key as HTML. Tags in the text are kept, and the arguments are
   * escaped, including those inside attributes.
   *
   * @param locale the user's locale
   * @param key one of {@link #keys()}
   * @param arguments the arguments, as for {@link #format}
   * @return the localized text as HTML
   * @throws IllegalArgumentException if there is no such key, or the arguments do not match it
   */
  public String formatHtml(Locale locale, String key, @Nullable Object... arguments) {
    KeySignature signature = requireKey(key);
    return texts.formatHtml(
        locale, signature.index, signature.convertArgumentsStrictly(wrapNullVarargs(arguments)));
  }

  /**
   * Returns the localized text for a key, with the lenient rules that frameworks built on {@code
   * MessageFormat} expect.
   *
   * <ul>
   *   <li>Extra arguments are ignored, and a missing one appears as, for example, <code>{1}</code>.
   *   <li>If no arguments are passed, the placeholders remain in the text.
   *   <li>If arguments are passed for a key that takes none, {@code ''} in its text becomes one
   *       apostrophe.
   *   <li>A bundle's translation may show more arguments than the base text, if they are passed.
   *   <li>A bundle's key is found even if it has no accessor. A malformed text is then shown as it
   *       is written.
   * </ul>
   *
   * @param locale the user's locale
   * @param key the key, which need not exist
   * @param arguments any number of values
   * @return the localized text, or null if there is no such key
   * @throws IllegalArgumentException if arguments are passed, but one for a primitive parameter of
   *     the accessor is missing or cannot be converted
   */
  public @Nullable String resolve(Locale locale, String key, @Nullable Object... arguments) {
    KeySignature signature = keys.get(key);
    TextLookup lookup = texts.forLocale(locale);
    return signature == null
        ? lookup.compiled().resolveWithoutAccessor(name, key, wrapNullVarargs(arguments))
        : lookup.resolve(signature.index, signature, wrapNullVarargs(arguments));
  }

  /**
   * Returns the text for a key as a pattern, for a caller that always uses {@code MessageFormat}. A
   * resource bundle's text is returned as it is written, and any other text is quoted.
   *
   * @param locale the user's locale
   * @param key the key, which need not exist
   * @return the pattern, or null if there is no such key
   */
  public @Nullable String pattern(Locale locale, String key) {
    KeySignature signature = keys.get(key);
    if (signature == null) {
      return resolve(locale, key);
    }
    TextView view = texts.view();
    TextLookup lookup = view.forLocale(locale);
    String text = lookup.resolve(signature.index, signature, new Object[0]);
    boolean isPattern =
        view.chooser().hasOnlyBundles
            || signature.hasArguments()
            || lookup.hasWrittenText(signature.index, signature);
    return isPattern ? text : CompiledTemplate.escapeForMessageFormat(text);
  }

  Set<String> writtenKeys(Locale locale) {
    return texts.forLocale(locale).compiled().writtenKeys(name);
  }

  /**
   * Returns this table as a {@code ResourceBundle}, for libraries such as JavaFX and JSTL. A text
   * that takes arguments keeps its placeholders.
   *
   * @param locale the user's locale
   * @return a bundle with every key, and no parent
   */
  public ResourceBundle asResourceBundle(Locale locale) {
    return new TableResourceBundle(this, Objects.requireNonNull(locale, "locale"));
  }

  private KeySignature requireKey(String key) {
    KeySignature signature = keys.get(key);
    if (signature == null) {
      throw new IllegalArgumentException("There is no key \"" + key + "\" in table " + name + ".");
    }
    return signature;
  }

  // A single null literal is passed as the varargs array itself, not as its only element.
  private static @Nullable Object[] wrapNullVarargs(@Nullable Object @Nullable [] arguments) {
    return arguments == null ? new Object[1] : arguments;
  }

  @Override
  public String toString() {
    return name;
  }
}
