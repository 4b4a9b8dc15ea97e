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
 * A key with its arguments, not yet in any language. Build it once, and format it for each reader.
 * It is immutable, and equal to any message of the same generated class, key and arguments.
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

  /** A value that cannot change, and that is shown as the given one would be now. */
  @SuppressWarnings("JavaUtilDate") // Callers may pass one, and change it later.
  private static @Nullable Object immutableCopy(@Nullable Object value) {
    if (value instanceof Date) {
      return ((Date) value).clone();
    }
    if (value instanceof Number) {
      return isImmutable((Number) value) ? value : toImmutableNumber((Number) value);
    }
    boolean kept =
        value instanceof Character
            || value instanceof Boolean
            || value instanceof Enum
            || value instanceof TemporalAccessor;
    return value == null || kept ? value : value.toString();
  }

  private static Number toImmutableNumber(Number counter) {
    long whole = counter.longValue();
    return (double) whole == counter.doubleValue()
        ? (Number) whole
        : (Number) counter.doubleValue();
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
   * Names the table of the key.
   *
   * @return a name such as {@code "Localizable"}
   */
  public String table() {
    return texts.translations().keyIndex().get(index).table;
  }

  /**
   * Gives the key, which is also the {@code loc-key} of a push notification.
   *
   * @return the key as the files have it
   */
  public String key() {
    return texts.translations().keyIndex().get(index).name;
  }

  /**
   * Gives the arguments, with each text as the {@code String} that it was when it was passed.
   *
   * @return an unmodifiable list, which holds null where null was passed
   */
  public List<@Nullable Object> arguments() {
    List<@Nullable Object> copies = new ArrayList<>();
    for (Object argument : arguments) {
      copies.add(immutableCopy(argument));
    }
    return Collections.unmodifiableList(copies);
  }

  /**
   * Gives the arguments as the {@code loc-args} of a push notification, which are all strings. The
   * device puts them in place of {@code %@}, so a key that is sent this way should have no other
   * kind of placeholder.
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
      } else {
        strings.add(argument == null ? PrintfSlot.NULL_TEXT : argument.toString());
      }
    }
    return Collections.unmodifiableList(strings);
  }

  /**
   * Formats this message for one reader.
   *
   * @param locale the reader's locale
   * @return the text
   */
  public String format(Locale locale) {
    return texts.format(locale, index, arguments);
  }

  /**
   * Formats this message in the {@linkplain CurrentLocale current locale}.
   *
   * @return the text
   */
  public String format() {
    return format(CurrentLocale.get());
  }

  /**
   * Formats this message as HTML. The text's own tags stay, and its arguments are escaped, in
   * attributes too.
   *
   * @param locale the reader's locale
   * @return the markup
   */
  public String formatHtml(Locale locale) {
    return texts.forLocale(locale).formatHtml(index, arguments);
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

  /** Describes the table, key and arguments, for logs. Readers get {@link #format(Locale)}. */
  @Override
  public String toString() {
    return table() + "/" + key() + Arrays.toString(arguments);
  }
}
