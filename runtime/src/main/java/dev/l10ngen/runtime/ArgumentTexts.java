package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** Turns an argument that no number or date style applies to into text. */
final class ArgumentTexts {
  private ArgumentTexts() {}

  /** Returns whether the value's text depends on the reader's locale. */
  static boolean isLocalized(@Nullable Object value) {
    return value instanceof Message || value instanceof CurrencyAmount;
  }

  /** Returns the text, which is null only if the value's {@code toString} returns null. */
  static @Nullable String toText(Object value, FormatterCache formatters) {
    if (value instanceof Message) {
      return ((Message) value).format(formatters.locale);
    }
    if (value instanceof CurrencyAmount) {
      CurrencyAmount money = (CurrencyAmount) value;
      return formatters
          .getOrCreate(FormatterCache.CURRENCY, money.currency().getCurrencyCode())
          .format(money.amount());
    }
    return value.toString();
  }
}
