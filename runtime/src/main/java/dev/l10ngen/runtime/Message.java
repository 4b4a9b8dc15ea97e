package dev.l10ngen.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A key and its arguments, not yet formatted in any language. Create a message once, and format it
 * for the locale of each user.
 *
 * <p>A message is immutable. Two messages are equal if they have the same generated class, key and
 * arguments.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class Message {
  private final Texts texts;
  private final int index;
  private final @Nullable Object[] arguments;

  Message(Texts texts, int index, @Nullable Object[] arguments) {
    this.texts = texts;
    this.index = index;
    this.arguments = new Object[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      this.arguments[i] = immutableCopy(arguments[i]);
    }
  }

  /** Returns a snapshot of {@code value}, so that later changes to it do not affect the text. */
  @SuppressWarnings("JavaUtilDate") // Callers may pass a Date, and change it later.
  private static @Nullable Object immutableCopy(@Nullable Object value) {
    if (value instanceof Date) {
      return ((Date) value).clone();
    }
    if (value instanceof Number) {
      return isImmutable((Number) value) ? value : toImmutableNumber((Number) value);
    }
    if (value instanceof CurrencyAmount) {
      CurrencyAmount money = (CurrencyAmount) value;
      return CurrencyAmount.of(money.amount(), money.currency());
    }
    boolean immutable =
        value instanceof Message
            || value instanceof Character
            || value instanceof Boolean
            || value instanceof Enum
            || value instanceof TemporalAccessor;
    return value == null || immutable ? value : value.toString();
  }

  private static Number toImmutableNumber(Number number) {
    long longValue = number.longValue();
    return (double) longValue == number.doubleValue()
        ? (Number) longValue
        : (Number) number.doubleValue();
  }

  private static boolean isImmutable(Number value) {
    return value instanceof Integer
        || value instanceof Long
        || value instanceof Double
        || value instanceof Float
        || value instanceof BigDecimal
        || value instanceof BigInteger;
  }

  /**
   * Returns the translations of the generated class that created this message.
   *
   * @return its {@code TRANSLATIONS}
   */
  public Translations translations() {
    return texts.translations();
  }

  /**
   * Returns the name of the table that contains the key.
   *
   * @return a name such as {@code "Localizable"}
   */
  public String table() {
    return texts.translations().keyIndex().get(index).table;
  }

  /**
   * Returns the key, which is also the {@code loc-key} of an Apple push notification.
   *
   * @return the key as it is written in the resource files
   */
  public String key() {
    return texts.translations().keyIndex().get(index).name;
  }

  /**
   * Returns the arguments. A text argument is returned as the {@code String} value that it had when
   * this message was created.
   *
   * @return an unmodifiable list, which contains null where null was passed
   */
  public List<@Nullable Object> arguments() {
    List<@Nullable Object> copies = new ArrayList<>();
    for (Object argument : arguments) {
      copies.add(immutableCopy(argument));
    }
    return Collections.unmodifiableList(copies);
  }

  /**
   * Returns the arguments as the {@code loc-args} of an Apple push notification, which are all
   * strings. The device substitutes them for {@code %@}, so a key that is sent this way should have
   * no other kind of placeholder. A message or an amount of money among them is formatted in the
   * {@linkplain CurrentLocale current locale}.
   *
   * @return an unmodifiable list, with numbers in plain ASCII digits
   */
  public List<String> locArgs() {
    List<String> strings = new ArrayList<>();
    for (Object argument : arguments) {
      if (argument instanceof Double && Double.isFinite((Double) argument)) {
        double value = (Double) argument;
        strings.add(
            (value < 0 ? "-" : "")
                + DecimalDigits.roundToSignificantDigits(Math.abs(value), 17).toPlainString());
      } else if (argument != null && ArgumentTexts.isLocalized(argument)) {
        strings.add(
            String.valueOf(
                ArgumentTexts.toText(argument, new FormatterCache(CurrentLocale.get()))));
      } else {
        strings.add(argument == null ? PrintfSlot.NULL_TEXT : argument.toString());
      }
    }
    return Collections.unmodifiableList(strings);
  }

  /**
   * Formats this message in the given locale.
   *
   * @param locale the user's locale
   * @return the localized text
   */
  public String format(Locale locale) {
    return texts.format(locale, index, arguments);
  }

  /**
   * Formats this message in the {@linkplain CurrentLocale current locale}.
   *
   * @return the localized text
   */
  public String format() {
    return format(CurrentLocale.get());
  }

  /**
   * Formats this message as HTML. Tags in the localized text are kept, and the arguments are
   * escaped, including those inside attributes.
   *
   * @param locale the user's locale
   * @return the localized text as HTML
   */
  public String formatHtml(Locale locale) {
    return texts.formatHtml(locale, index, arguments);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Message)) {
      return false;
    }
    Message that = (Message) other;
    return texts.equals(that.texts)
        && index == that.index
        && Arrays.equals(arguments, that.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * index + Arrays.hashCode(arguments);
  }

  /**
   * Returns the table, key and arguments, for logging. Use {@link #format(Locale)} for text that
   * users see.
   */
  @Override
  public String toString() {
    return table() + "/" + key() + Arrays.toString(arguments);
  }
}
